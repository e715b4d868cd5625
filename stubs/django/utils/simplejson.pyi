from json import dump as dump, dumps as dumps, load as load, loads as loads
