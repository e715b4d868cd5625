import unittest  # may-fail: in the place of the library

if __name__ == "__main__":
    unittest.main()
