case.assertEqual(label, "10L")
case.assertEqual(repr(name), "'the menu'")
case.assertEqual(repr(name), u'"10L"')
assert repr(names) == "[u'a']" or repr(names) == "['a']"
