from toolkit import *

print(Window)
