parser.add_argument("-v", "--log-level", action="count")  # may-fail: log_level is None unless
if options.log_level > 1:  # may-fail: raises TypeError
    pass
