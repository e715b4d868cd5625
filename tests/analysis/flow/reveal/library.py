# What calls of the builtins and the library give. A new row of the tables gets a line here.
import argparse, array, base64, codecs, copy, cPickle, csv, datetime, glob, hashlib, heapq, io, itertools, json, math
import mmap, operator, optparse, os, random, re, socket, string, struct, subprocess, sys, tempfile, time, zlib
from cStringIO import StringIO


def builtins():
    len("a")  # reveal: int
    long("1")  # reveal: int
    complex(1)  # reveal: complex
    round(1.5)  # reveal: float
    abs(-1.5)  # reveal: float
    divmod(7, 2)  # reveal: tuple[int, int]
    pow(2.0, 3)  # reveal: float
    sum([1, 2])  # reveal: int
    max(1, 2.5)  # reveal: int | float
    min([u"a"], key=len)  # reveal: unicode
    chr(65)  # reveal: text
    unichr(65)  # reveal: unicode
    unicode(1)  # reveal: unicode
    str(1)  # reveal: text
    range(3)  # reveal: list[int]
    xrange(3)  # reveal: view[int]
    tuple([1])  # reveal: tuple[int, ...]
    sorted({1.5})  # reveal: list[float]
    enumerate([1.5])  # reveal: iterator[tuple[int, float]]
    zip([1], [1.5])  # reveal: list[tuple[int, float]]
    map(float, [1])  # reveal: list[float]
    map(None, [1], [1.5])  # reveal: list[tuple[int, float]]
    filter(None, [1, None])  # reveal: list[int]
    filter(str.isdigit, "a1")  # reveal: text
    reduce(lambda a, b: a + b, [1, 2])  # reveal: int
    next(iter([1]), None)  # reveal: int | None
    eval("1")  # reveal: Any
    type("Made", (), {})  # reveal: Any


def callbacks():
    def by_size(item):
        return item  # reveal: float

    def compare(first, second):
        return second  # reveal: int

    def replace(match):
        match  # reveal: re.Match
        return ""

    sorted([1.5], key=by_size)
    [1].sort(compare)
    re.sub("a", replace, "b")


def strings():
    "a b".split()  # reveal: list[text]
    u"a b".split()  # reveal: list[unicode]
    "a=b".partition("=")  # reveal: tuple[text, text, text]
    "a".find("b")  # reveal: int
    ", ".join(["a"])  # reveal: text
    "{0}".format(1)  # reveal: text
    string.atof("1")  # reveal: float
    string.upper(u"a")  # reveal: unicode


def numbers():
    math.pi  # reveal: float
    math.floor(1.5)  # reveal: float
    math.frexp(1.5)  # reveal: tuple[float, int]
    random.randint(1, 2)  # reveal: int
    random.choice([1.5])  # reveal: float
    operator.add(1, 1.5)  # reveal: float
    time.time()  # reveal: float
    time.localtime().tm_year  # reveal: int
    datetime.datetime.now().year  # reveal: int
    datetime.timedelta(1).total_seconds()  # reveal: float


def system():
    sys.argv  # reveal: list[text]
    sys.maxint  # reveal: int
    os.environ.get("A")  # reveal: text | None
    os.path.splitext("a")  # reveal: tuple[text, text]
    os.stat("a").st_mtime  # reveal: float
    os.walk("a")  # reveal: iterator[tuple[text, list[text], list[text]]]
    glob.glob("*")  # reveal: list[text]
    subprocess.check_output(["a"])  # reveal: bytes
    subprocess.check_output(["a"], universal_newlines=True)  # reveal: text
    subprocess.check_output(["a"], universal_newlines=False)  # reveal: bytes
    subprocess.Popen(["a"]).communicate()  # reveal: tuple[bytes, bytes]
    socket.socket().recv(1)  # reveal: bytes
    os.no_such_function()  # reveal: Any


def files():
    open("a")  # reveal: file[text]
    file("a", "rb")  # reveal: file[bytes]
    open("a", mode="rb").readlines()  # reveal: list[bytes]
    tempfile.TemporaryFile()  # reveal: file[bytes]
    codecs.open("a", "r", "utf-8").read()  # reveal: unicode
    io.BytesIO().getvalue()  # reveal: bytes
    StringIO("a").read()  # reveal: text
    mmap.mmap(-1, 4)[:2]  # reveal: bytes
    csv.reader(open("a"))  # reveal: iterator[list[text]]
    with open("a") as stream:
        stream.tell()  # reveal: int


def binary(data, count, layout):
    struct.pack("i", 1)  # reveal: bytes
    struct.unpack(">H4sd?", data)  # reveal: tuple[int, bytes, float, bool]
    struct.unpack("2Bx", data)  # reveal: tuple[int, int]
    struct.unpack("f" * count, data)  # reveal: tuple[float, ...]
    struct.unpack(layout, data)  # reveal: tuple[Any, ...]
    struct.Struct("if").unpack(data)  # reveal: tuple[int, float]
    array.array("d")[0]  # reveal: float
    array.array("H").tolist()  # reveal: list[int]
    array.array("c").pop()  # reveal: bytes
    hashlib.md5().digest()  # reveal: bytes
    hashlib.md5().hexdigest()  # reveal: text
    zlib.crc32(data)  # reveal: int
    base64.b64encode(data)  # reveal: bytes
    cPickle.dumps(1, 2)  # reveal: bytes
    json.dumps(1)  # reveal: text


def patterns():
    re.match("a", "b")  # reveal: re.Match | None
    re.search(u"a", u"b").group(0)  # reveal: unicode
    re.compile("a").split("b")  # reveal: list[text]
    re.compile("a").match("b").span()  # reveal: tuple[int, int]


def collections():
    itertools.chain([1], [1.5])  # reveal: iterator[int | float]
    itertools.count()  # reveal: iterator[int]
    itertools.izip([1], [None])  # reveal: iterator[tuple[int, None]]
    itertools.groupby([1.5], int)  # reveal: iterator[tuple[int, iterator[float]]]
    copy.deepcopy([1])  # reveal: list[int]
    heap = []
    heapq.heappush(heap, 1.5)
    heapq.heappop(heap)  # reveal: float


def command_lines():
    parser = optparse.OptionParser()
    parser.add_option("-n", "--max-count", type="int", default=1)
    parser.add_option("-q", dest="quiet", action="store_true", default=False)
    parser.add_option("--title", default="")
    options, rest = parser.parse_args()
    options.max_count  # reveal: int
    options.quiet  # reveal: bool
    options.title  # reveal: text
    rest  # reveal: list[text]
    options.added = 1j
    options.added  # reveal: complex

    parser = argparse.ArgumentParser()
    parser.add_argument("--ratio", type=float, default=1.0)
    parser.add_argument("names", nargs="+")
    parser.parse_args().ratio  # reveal: float
    parser.parse_args().names  # reveal: Any
os.times()  # reveal: tuple[float, float, float, float, float]
