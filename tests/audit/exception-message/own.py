import configparser


class Refusal(Exception):
    def __init__(self, message):
        self.message = message


def run(driver, record):
    try:
        driver.execute(record.message)
    except Refusal as refusal:
        return refusal.message
    except configparser.Error as error:
        return error.message
    except driver.Error as failure:
        return failure.message, failure[0]


def describe(work):
    try:
        work()
    except Exception as error:
        return error.message if hasattr(error, "message") else str(error)
