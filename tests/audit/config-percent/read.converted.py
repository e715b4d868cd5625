import configparser

parser = configparser.ConfigParser()
parser.get("disk", "warn")  # check: InterpolationSyntaxError
parser.get("disk", "stop")
parser.set("disk", "warn", "90%")  # will-fail: Write %%
