from urllib.error import URLError

try:
    fetch()
except URLError:
    give_up()
except IOError:
    missing()
except OSError:
    missing()
except (OSError, ValueError):
    retry()
