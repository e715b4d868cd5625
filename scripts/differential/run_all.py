"""Runs each program of a JSON list, on Python 2 or 3, and prints a list of what each printed."""
import json
import sys
import tempfile


def output_of(source):
    real = sys.stdout
    with tempfile.TemporaryFile("w+") as sys.stdout:
        try:
            eval(compile(source, "program", "exec"), {"__name__": "__main__"})
        except Exception as error:
            sys.stdout.write("\nfailed with " + type(error).__name__)
        sys.stdout.seek(0)
        printed = sys.stdout.read()
    sys.stdout = real
    return printed


json.dump([output_of(str(source)) for source in json.load(sys.stdin)], sys.stdout)
