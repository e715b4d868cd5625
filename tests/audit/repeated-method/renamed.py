class Name:
    def __str__(self):
        return self.text

    def __str__(self):  # may-fail: was __unicode__
        return self.text.encode()
