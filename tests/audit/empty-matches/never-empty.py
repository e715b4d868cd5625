import re

re.split(r"\s*,\s*", line)
re.split(r"\b|(?=x)", line)
re.split(r"[*]|a{1,2}|\*", line)
re.sub(r"\s*", "", line)
re.sub(r"^\s*", "> ", line)
re.sub(r"$", ";", line)
re.sub("(.*)", r"\1!", line, count=1)
line.split("*")
