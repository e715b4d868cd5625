Program(target, sources)  # check: unless what runs this file provides them
Install(prefix)
