from .etree import Element as Element, fromstring as fromstring, parse as parse, tostring as tostring

document_fromstring = fragment_fromstring = fromstring
