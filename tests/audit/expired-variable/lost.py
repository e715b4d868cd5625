codes = [code for code in range(3)]
del code  # will-fail: remove the `del`


def run(work):
    try:
        work()
    except OSError as error:
        pass
    return error  # will-fail: deletes it at its end


def retry(work):
    failure = None
    for _ in range(3):
        try:
            return work()
        except OSError as failure:
            continue
    raise failure  # may-fail: after an exception
