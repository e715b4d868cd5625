code = 0
codes = [code for code in range(3)]
del code


def run(work, error):
    try:
        work()
    except OSError as error:
        raise ValueError(error)
    print(error)
    try:
        work()
    except KeyError as error:
        print(error)
    error = 1
    return error


def choose(work, value):
    if work:
        try:
            work()
        except OSError as value:
            pass
    else:
        print(value)
