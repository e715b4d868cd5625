import doctest
import glob

import selftest
from shop import stock


def halve(count):
    return count / 2


results = [doctest.testmod(stock), doctest.testmod(selftest), doctest.testfile("README", globs={"halve": halve})]
results.append(doctest.testmod(__import__("checks")))
results += [doctest.testfile(path) for path in sorted(glob.glob("docs/*"))]
print "failed:", sum(result.failed for result in results)
