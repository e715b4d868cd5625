import itertools, os, unittest, urllib.request


def walk(table, rows, function, thread):
    if table.has_key("a") or os.environ.has_key("b"):  # will-fail: key in mapping
        return table.iteritems()  # will-fail: use items
    first = rows.next()  # may-fail: unless the object has its own
    second = itertools.cycle("ab").next()  # will-fail: next(iterator)
    urllib.request.Request("url").get_selector()  # will-fail: use the attribute selector
    thread.isAlive()  # will-fail: use is_alive
    return function.func_name  # will-fail: use __name__


def pairs(source):
    try:
        return source.iteritems()  # may-fail: hides that
    except AttributeError:
        return source


class Case(unittest.TestCase):
    def test(self):
        self.assertEquals(1, 1)  # may-fail: use assertEqual
