import { pasted } from "./pasted.js";

/** That of the library is written in C now, and a subclass reaches none of its parts. */
export const XML_PARSER = pasted(
  `
class OpenXMLParser:
    """A parser for ElementTree whose handlers and expat parser a subclass can reach."""

    def __init__(self, html=0, target=None, encoding=None):
        self.target = self._target = xml.etree.ElementTree.TreeBuilder() if target is None else target
        self.parser = self._parser = xml.parsers.expat.ParserCreate(encoding, "}")
        self.entity = {}
        self._parser.buffer_text = self._parser.ordered_attributes = self._parser.specified_attributes = True
        self._parser.StartElementHandler = self._start_list
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._data
        self._parser.CommentHandler = self._comment
        self._parser.ProcessingInstructionHandler = self._pi
        self._parser.DefaultHandlerExpand = self._default

    def _fixtext(self, text):
        return text

    def _fixname(self, key):
        return "{" + key if "}" in key else key

    def _start(self, tag, attrib_in):
        return self.target.start(self._fixname(tag), {self._fixname(key): attrib_in[key] for key in attrib_in})

    def _start_list(self, tag, attrib_in):
        return OpenXMLParser._start(self, tag, dict(zip(attrib_in[::2], attrib_in[1::2])))

    def _data(self, text):
        return self.target.data(text)

    def _end(self, tag):
        return self.target.end(self._fixname(tag))

    def _comment(self, data):
        if hasattr(self.target, "comment"):
            return self.target.comment(data)

    def _pi(self, target, data):
        if hasattr(self.target, "pi"):
            return self.target.pi(target, data)

    def _default(self, text):
        if text.startswith("&"):
            if text[1:-1] not in self.entity:
                raise xml.etree.ElementTree.ParseError("undefined entity " + text)
            self.target.data(self.entity[text[1:-1]])

    def feed(self, data, is_final=False):
        try:
            self._parser.Parse(data, is_final)
        except xml.parsers.expat.ExpatError as cause:
            error = xml.etree.ElementTree.ParseError(cause)
            error.code, error.position = cause.code, (cause.lineno, cause.offset)
            raise error from None

    def close(self):
        OpenXMLParser.feed(self, b"", True)
        return self.target.close()`,
  "xml.etree.ElementTree xml.parsers.expat",
);
