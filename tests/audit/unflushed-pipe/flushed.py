from subprocess import PIPE, Popen

child = Popen(["cat"], stdin=PIPE, stdout=PIPE)


def ask(question):
    child.stdin.write(question)
    child.stdin.flush()
    return child.stdout.readline()


def finish(data):
    child.stdin.write(data)
    child.stdin.close()
    return child.stdout.read()
