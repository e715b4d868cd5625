import builtins
import settings

builtins.log = print
settings.level = 1
