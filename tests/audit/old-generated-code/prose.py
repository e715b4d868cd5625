def advise(say):
    say("if you like:")
    say("print this page")
