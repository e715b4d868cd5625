# What the library needs of its arguments.
import bisect, csv, hashlib, hmac, json, os, pickle, re, struct, unittest, zlib


def bytes_are_needed():
    by_place = "a"  # reveal: bytes
    by_keyword = "b"  # reveal: bytes
    algorithm = "md5"  # reveal: text
    spread = ["c"]  # reveal: list[bytes]
    zlib.crc32(by_place)
    hashlib.new(string=by_keyword, name=algorithm)
    zlib.crc32(*spread)


def each_argument_is_converted_alone():
    key = os.sep
    os.listdir(key)
    hmac.new("a", msg=os.getcwd())  # reveal: encode os.getcwd() as utf-8


def fields_of_a_struct(count, ratio):
    tag = "RIFF"  # reveal: bytes
    layout = "4sif"  # reveal: text
    struct.pack(layout, tag, count, ratio)
    count  # reveal: int
    ratio  # reveal: Any


def like_the_receiver():
    data = os.urandom(4)
    separator = ","  # reveal: bytes
    prefixes = ("a", "b")  # reveal: tuple[bytes, bytes]
    glue = ""  # reveal: bytes
    zlib.crc32(glue.join(data.split(separator)))
    data.startswith(prefixes)


def like_the_subject():
    pattern = "a+"  # reveal: bytes
    compiled = "b+"  # reveal: bytes
    re.match(pattern, os.urandom(4))
    re.compile(compiled).search(os.urandom(4)).group()  # reveal: bytes


def like_the_items():
    keys = [os.urandom(4)]
    sought = "a"  # reveal: bytes
    counted = "b"  # reveal: bytes
    bisect.bisect(keys, sought)
    keys.count(counted)


def files():
    for_pickle = open("a", "w")  # reveal: file[bytes]
    pickle.dump(1, for_pickle)
    for_csv = open("a", "wb")  # reveal: file[text]
    csv.writer(for_csv).writerow(["a"])
    for_json = open("a", "wb")  # reveal: file[text]
    json.dump(1, for_json)


def messages_are_text():
    raise ValueError(os.read(0, 4))  # reveal: decode os.read(0, 4) as utf-8


def half(number):
    return number  # reveal: float


class Case(unittest.TestCase):
    def test(self):
        expected = "abcd"  # reveal: bytes
        self.assertEqual(struct.pack("i", 1), expected)
        self.assertRaises(ValueError, half, 1.5)
