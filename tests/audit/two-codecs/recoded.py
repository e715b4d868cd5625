b"\xfe\xff\x00<".decode("utf-16").encode("utf-8")
