class Token(str):
    pass


def pieces(text):
    if isinstance(text, str):
        text = text.encode()
    return text.split(b"%")


pieces(Token("a%b"))
