import gettext


class Loud(gettext.NullTranslations):
    def ugettext(self, message):  # may-fail: override gettext
        return message.upper()


print(Loud().gettext("hello"))
