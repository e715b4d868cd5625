import re

re.compile(r"(?i)(?m)^to: (?s:.*)[(?i)]\(?i\)")
re.compile("%s(?i)a" % flags)
