# Where nothing is packed, escapes are more likely the letters of some code page.
escaped = "\xfd\xfe"  # reveal: text
