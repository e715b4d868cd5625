class Runner:
    def test(self, path):
        self.run(open(path).read())

    def run(self, code):
        exec(code)  # may-fail: this runs what was read from a file
