# What typeshed's stubs say, under the names that Python 2 has.
import ConfigParser, Queue, Tkinter, audioop, codecs, colorsys, cPickle, datetime, errno, fnmatch, ftplib, getopt
import httplib, io, json, logging, marshal, mimetypes, os, pipes, pkgutil, pwd, re, shlex, signal, smtplib
import socket, ssl, subprocess, sys, tempfile, textwrap, threading, time, turtle, unicodedata, urlparse, zipfile, zlib
import functools, sqlite3, MySQLdb, requests, serial, yaml
import xml.etree.cElementTree as ET
from os.path import samefile
import Image
from stat import *


def constants():
    errno.ENOENT  # reveal: int
    signal.SIGINT  # reveal: int
    re.IGNORECASE  # reveal: int
    S_IFDIR  # reveal: int
    sys.maxint  # reveal: int
    sys.float_info.epsilon  # reveal: float
    os.sep  # reveal: text


def functions(unknown):
    audioop.mul("ab", 2, 0.5)  # reveal: bytes
    pipes.quote(unknown)  # reveal: text
    shlex.split("a b")  # reveal: list[text]
    samefile("a", "b")  # reveal: bool
    getopt.gnu_getopt(sys.argv, "a")  # reveal: tuple[list[tuple[text, text]], list[text]]
    mimetypes.guess_type("a.txt")  # reveal: tuple[text | None, text | None]
    pwd.getpwuid(0).pw_uid  # reveal: int
    pwd.getpwuid(0)[0]  # reveal: text
    time.localtime().tm_year  # reveal: int
    time.clock()  # reveal: float
    urlparse.urlsplit(unknown).netloc  # reveal: text
    yaml.safe_load(unknown)  # reveal: Any


def floats_that_may_be_ints():
    turtle.xcor()  # reveal: Any
    colorsys.rgb_to_hsv(1, 1, 1)  # reveal: tuple[Any, Any, Any]


def old_unicode(unknown):
    codecs.utf_8_decode("a")  # reveal: tuple[unicode, int]
    unicodedata.normalize("NFC", unknown)  # reveal: text | unicode
    io.open("a").read()  # reveal: unicode
    io.open("a", "rb").read()  # reveal: bytes
    io.open("a", unknown)  # reveal: Any


def overloads(unknown):
    codecs.encode("a", "hex")  # reveal: bytes
    codecs.encode(unknown, "rot-13")  # reveal: unicode
    codecs.encode(unknown, unknown)  # reveal: Any
    ET.fromstring(unknown).get("id")  # reveal: text | unicode | None
    ET.parse(unknown).getroot().findall("a")  # reveal: list[xml.etree.ElementTree.Element]
    ssl.wrap_socket(unknown).getpeercert(True)  # reveal: bytes | None


def one_type_in_and_out():
    data = os.read(0, 4)
    zlib.crc32(data)
    fnmatch.filter([data], "*")  # reveal: list[bytes]
    fnmatch.filter(os.listdir("."), "*")  # reveal: list[text]


def classes():
    connection = httplib.HTTPSConnection("host")
    connection.getresponse().read()  # reveal: bytes
    connection.getresponse().status  # reveal: int
    sqlite3.connect("a").cursor().rowcount  # reveal: int
    functools.partial(int)  # reveal: Any
    Queue.Queue().qsize()  # reveal: int
    Queue.Queue().get()  # reveal: Any
    ConfigParser.SafeConfigParser().sections()  # reveal: list[text]
    Tkinter.Canvas().winfo_width()  # reveal: int
    datetime.date.today().replace(day=1)  # reveal: datetime.date
    zipfile.ZipFile("a.zip").getinfo("a").file_size  # reveal: int
    ssl.wrap_socket(socket.socket()).recv(1)  # reveal: bytes


def third_parties():
    requests.get("url").content  # reveal: bytes
    requests.get("url").status_code  # reveal: int
    serial.Serial("port").read(4)  # reveal: bytes
    Image.open("a").size  # reveal: tuple[int, int]
    MySQLdb.connect()  # reveal: MySQLdb.connections.Connection


def needs():
    data = os.read(0, 4)
    zlib.crc32(data)
    textwrap.dedent(data)  # reveal: decode data as utf-8
    name = os.getcwd()
    os.listdir(name)
    serial.Serial("port").write(name)  # reveal: encode name as utf-8
    command = "AT"  # reveal: bytes
    serial.Serial("port").write(command)
    either = "body"  # reveal: text
    smtplib.SMTP().sendmail("a", "b", either)


def files():
    upload = open("a")  # reveal: file[bytes]
    ftplib.FTP().storbinary("STOR a", upload)
    pickled = open("a", "w")  # reveal: file[bytes]
    cPickle.dump(1, pickled)
    marshalled = open("a")  # reveal: file[bytes]
    marshal.load(marshalled)
    tree = open("a", "w")  # reveal: file[bytes]
    ET.parse("a").write(tree)
    shown = open("a", "w")  # reveal: file[text]
    ET.parse("a").write(shown, encoding="unicode")
    pkgutil.get_data("package", "a")  # reveal: bytes


def callbacks():
    def store(block):
        block  # reveal: bytes

    ftplib.FTP().retrbinary("RETR a", store)


def output():
    data = os.read(0, 4)
    zlib.crc32(data)
    logging.getLogger().info("%r and %s", data, data[:2])  # reveal: decode data[:2] as utf-8
    source = open("a", "rb")  # reveal: file[bytes]
    json.dumps({"key": [source.read()]})  # reveal: decode source.read() as utf-8
    try:
        subprocess.check_output(["ls"])
    except subprocess.CalledProcessError as error:
        error.output  # reveal: bytes
        error.returncode  # reveal: int


class Refused(ValueError):
    pass


def names_and_messages(unknown):
    names = open("a", "rb")  # reveal: file[bytes]
    unknown(**{names.read(4): 1})  # reveal: decode names.read(4) as utf-8
    data = os.read(0, 4)
    zlib.crc32(data)
    raise Refused(data)  # reveal: decode data as utf-8


def either_serializer(unknown):
    serializer = json if unknown else cPickle
    serializer.dumps(1)  # reveal: text | Any; decode serializer.dumps(1) as latin-1


class Worker(threading.Thread):
    def report(self):
        self.is_alive()  # reveal: bool
        self.name  # reveal: text
        self.ident  # reveal: int


class Client(ftplib.FTP):
    def login_as(self):
        user = os.read(0, 4)
        zlib.crc32(user)
        ftplib.FTP.login(self, user)  # reveal: text; decode user as utf-8
