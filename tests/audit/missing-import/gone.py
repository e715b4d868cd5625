import cgi  # may-fail: removed in Python 3.13
import os, UserDict  # will-fail: use collections
from html.parser import HTMLParser, HTMLParseError  # will-fail: html.parser.HTMLParseError
from pkg_resources import resource_stream  # may-fail: importlib.resources
from test import pystone  # will-fail: test.pystone
from time import clock as now  # will-fail: use time.perf_counter
from urllib2 import Request, urlopen  # will-fail: use urllib.request
