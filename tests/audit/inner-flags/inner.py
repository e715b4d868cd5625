import re

QUOTED = "(?s)'.*'"
re.compile(r"^to: (?i)(.*)")  # may-fail: (?i) does not start
re.compile("%s|(%s)" % (name, QUOTED))  # may-fail: (?s) does not start
