# Files whose mode is held elsewhere, or whose contents are no text although nothing says so.
import os, pickle, struct, tempfile

folder = tempfile.mkdtemp()


def opened(name, mode="r"):
    return open(os.path.join(folder, name), mode)

with opened("state", "w") as state:
    pickle.dump({"count": 3}, state)
with opened("state") as state:
    print pickle.load(state)["count"]

os.chdir(folder)
for name in "one", "two", "icon.gif", "records":
    with open(name, "wb") as out:
        out.write(struct.pack("7B", 48, 51, 200, 201, 202, 48, 48))
print open("one").read() == open("two").read()
print open("icon.gif").read().count("0")


def first_record(stream):
    size = int(stream.read(2))
    return stream.read(size - 1)

print [ord(item) for item in first_record(open("records"))]


def label(path, is_binary):
    mode = "rb" if is_binary else "r"
    for line in open(path, mode):
        print os.path.basename(line[:1]), os.path.basename(line[:2]).upper()

label("one", True)

for name in os.listdir(folder):
    os.remove(name)
os.chdir("/")
os.rmdir(folder)
