import re

re.split(r"\s*,?", line)  # may-fail: splits between any two characters
re.sub("/*$", "/", path)  # may-fail: replaced once more


class Reader:
    separator = re.compile(r" *[=:]? *")

    def parse(self, line):
        return self.separator.split(line, 1)  # may-fail: the pattern at example.py:8


def replace(value, pattern, template):
    return re.compile(pattern).sub(template, value)  # may-fail: replaced once more


replace(host, "(.*)", r"\1:%d" % port)
