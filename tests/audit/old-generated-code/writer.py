def write_reader(out):
    out("def read(path):")
    out("try:")
    out("if path:")
    out("print path")  # may-fail: print statement
    out("except IOError, error:")  # may-fail: the code that is written here
