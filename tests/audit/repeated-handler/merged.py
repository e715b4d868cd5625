import socket
from urllib.error import URLError

try:
    fetch()
except OSError:
    missing()
except socket.error:  # may-fail: IOError, OSError and socket.error are one
    retry()
except URLError:  # may-fail: put this clause first
    give_up()
