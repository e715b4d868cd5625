__metaclass__ = __import__("abc").ABCMeta
