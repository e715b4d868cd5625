def save(out, text):
    out.write("\ufeff" + text)
    return compile(b"\xef\xbb\xbf" + text.encode(), "", "eval")
