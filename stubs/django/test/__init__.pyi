import unittest

from .client import Client as Client, RequestFactory as RequestFactory

class SimpleTestCase(unittest.TestCase):
    client: Client

class TransactionTestCase(SimpleTestCase): ...
class TestCase(TransactionTestCase): ...
class LiveServerTestCase(TransactionTestCase): ...
