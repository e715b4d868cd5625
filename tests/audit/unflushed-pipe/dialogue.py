from subprocess import PIPE, Popen

child = Popen(["cat"], stdin=PIPE, stdout=PIPE)


def ask(question):
    child.stdin.write(question)  # will-fail: stays in a buffer
    return child.stdout.readline()
