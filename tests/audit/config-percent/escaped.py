import configparser

parser = configparser.ConfigParser()
parser.get("disk", "warn")
parser.set("disk", "warn", "%(limit)s%%")
configparser.ConfigParser(interpolation=None).set("disk", "warn", "90%")
