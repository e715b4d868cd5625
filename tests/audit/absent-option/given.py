parser.add_argument("-v", action="count", default=0)
parser.add_argument("--size", type=int)
parser.add_argument("--depth", type=int)
parser.add_argument("count", type=int)
parser.set_defaults(depth=1)
if options.v > 1 or options.depth > 1 or options.count > 1 or (options.size and options.size > 1):
    pass
