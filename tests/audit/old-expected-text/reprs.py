case.assertEqual(repr(names), "[u'a']")  # may-fail: u'..'
assert str(kind) == "<type 'int'>"  # may-fail: <class ..>
expected = "Size(10L)"  # may-fail: an integer with L
case.assertEqual(expected, "%r" % size)
