def run(work):
    try:
        work()
    except KeyError as error:
        return error.message  # will-fail: error.args[0]
    except OSError as failure:
        return failure[0]  # will-fail: index its .args
    except Exception as other:
        return other.message  # may-fail: unless the object has its own
