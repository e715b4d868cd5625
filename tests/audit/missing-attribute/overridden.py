import gettext


class Loud(gettext.NullTranslations):
    def ugettext(self, message):
        return message.upper()


Loud().ugettext("hello")
for catalog in (Loud(), gettext.NullTranslations()):
    catalog.ugettext("hello")  # may-fail: use gettext
