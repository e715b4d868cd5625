import tarfile

import six
from lxml import etree


class Table:
    def has_key(self, key):
        return True


class Wide(Table):
    def has_key(self, key):
        return super().has_key(key)


def walk(table, node, source, request):
    node.func_name = "walk"
    table.has_key(1), six.iteritems(table), etree.tostring(node), node.func_name, node.next, request.get_data()
    tarfile.TarFile("a.tar").next()
    if hasattr(source, "iterkeys"):
        return source.iterkeys()
    try:
        return source.itervalues()
    except AttributeError:
        return source.values()


def entries(source):
    try:
        return source.items()
    except AttributeError:
        return source.iteritems()
