# Its modules are reached as its attributes.
