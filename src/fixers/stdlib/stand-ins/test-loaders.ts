import { pasted } from "./pasted.js";

const MAKE_LOADER = pasted(
  `
def make_loader(prefix="test", sortUsing=unittest.TestLoader.sortTestMethodsUsing, suiteClass=unittest.TestSuite):
    loader = unittest.TestLoader()
    loader.testMethodPrefix, loader.sortTestMethodsUsing = prefix, sortUsing
    loader.suiteClass = suiteClass or loader.suiteClass
    return loader`,
  "unittest",
);

export const MAKE_SUITE = pasted(
  `
def make_suite(testCaseClass, *args, **options):
    return make_loader(*args, **options).loadTestsFromTestCase(testCaseClass)`,
  "",
  [MAKE_LOADER],
);

export const FIND_TEST_CASES = pasted(
  `
def find_test_cases(module, *args, **options):
    return make_loader(*args, **options).loadTestsFromModule(module)`,
  "",
  [MAKE_LOADER],
);
