import sqlite3

db.execute("insert into entries values (?)", (kind.encode("utf-8"),))
