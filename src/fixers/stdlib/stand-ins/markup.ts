import { pasted } from "./pasted.js";

export const SGML_PARSER = pasted(
  String.raw`
class SGMLParser(html.parser.HTMLParser):
    """Like sgmllib's, it calls start_TAG, end_TAG and do_TAG."""

    CDATA_CONTENT_ELEMENTS = RCDATA_CONTENT_ELEMENTS = ()
    convert_charrefs = scripting = False
    entitydefs = {"lt": "<", "gt": ">", "amp": "&", "quot": "\"", "apos": "'"}

    def __init__(self, verbose=False):
        self.verbose = verbose
        self.reset()

    def reset(self):
        super().reset()
        self.stack = []

    def handle_starttag(self, tag, attrs):
        attrs = [(name, name if value is None else value) for name, value in attrs]
        if hasattr(self, "start_" + tag):
            self.stack.append(tag)
            getattr(self, "start_" + tag)(attrs)
        elif hasattr(self, "do_" + tag):
            getattr(self, "do_" + tag)(attrs)
        else:
            self.unknown_starttag(tag, attrs)

    handle_startendtag = handle_starttag

    def handle_endtag(self, tag):
        if tag not in self.stack and not hasattr(self, "end_" + tag):
            self.unknown_endtag(tag)
        while tag in self.stack:
            inner = self.stack.pop()
            getattr(self, "end_" + inner, lambda: self.unknown_endtag(inner))()
            if inner == tag:
                break

    def handle_charref(self, name):
        if name.isdigit() and int(name) < 128:
            self.handle_data(chr(int(name)))
        else:
            self.unknown_charref(name)

    def handle_entityref(self, name):
        if name in self.entitydefs:
            self.handle_data(self.entitydefs[name])
        else:
            self.unknown_entityref(name)

    def unknown_starttag(self, *_):
        pass

    unknown_endtag = unknown_charref = unknown_entityref = unknown_starttag`,
  "html.parser",
);
