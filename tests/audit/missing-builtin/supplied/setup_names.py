import builtins

builtins.unicode = str
