# The libraries that unwart has stubs of its own for.
import pkg_resources, redis
from Crypto.Cipher import AES
from Cryptodome.Hash import SHA256
from django.test import TestCase
from django.utils.encoding import force_bytes, force_text
from lxml import etree
from twisted.protocols.basic import LineReceiver


def stores(unknown):
    redis.StrictRedis(host="a").get("key")  # reveal: bytes | None
    redis.Redis(decode_responses=True).keys()  # reveal: list[text | unicode]
    redis.Redis(decode_responses=unknown)  # reveal: Any
    redis.Redis(connection_pool=unknown)  # reveal: Any
    redis.from_url("url").llen("key")  # reveal: int
    pkg_resources.resource_string("package", "a")  # reveal: bytes
    pkg_resources.resource_stream("package", "a")  # reveal: file[bytes]


def ciphers():
    key = "0123456789abcdef"  # reveal: bytes
    AES.new(key, AES.MODE_ECB).encrypt(key)  # reveal: bytes
    AES.block_size  # reveal: int
    SHA256.new(key).digest()  # reveal: bytes


def markup(unknown):
    etree.tostring(unknown, pretty_print=True)  # reveal: bytes
    etree.tostring(unknown, encoding="utf-8")  # reveal: bytes
    etree.tostring(unknown, encoding="unicode")  # reveal: text | unicode
    etree.tostring(unknown, encoding=unicode)  # reveal: Any
    etree.parse(unknown).getroot().text  # reveal: text | unicode | None


class Pages(TestCase):
    def test_page(self, unknown):
        expected = "<p>"  # reveal: bytes
        self.assertEqual(self.client.get("/").content, expected)
        force_bytes(unknown)  # reveal: bytes
        force_text(unknown, strings_only=True)  # reveal: Any


class Echo(LineReceiver):
    def lineReceived(self, line):
        line  # reveal: bytes
        reply = "ok"  # reveal: bytes
        self.transport.write(reply)
