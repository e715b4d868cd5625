// Functions that the library has lost, and that a few lines in the user's module replace.
import type { Helper } from "../../../engine/api.js";
import { pasted } from "./pasted.js";

/** `streams` are the attributes of the Popen that it gave, in order. */
export function popen(name: string, streams: readonly string[], mergesErrors: boolean = false): Helper {
  return {
    name,
    source(own, spell) {
      const subprocess = spell.importModule("subprocess");
      const errors = mergesErrors ? `, stderr=${subprocess}.STDOUT` : streams.includes("stderr") ? ", stderr=pipe" : "";
      return `
def ${own}(command, *_):
    pipe = ${subprocess}.PIPE
    child = ${subprocess}.Popen(command, shell=isinstance(command, str), stdin=pipe, stdout=pipe${errors}, universal_newlines=True)
    return ${streams.map((stream) => `child.${stream}`).join(", ")}`;
    },
  };
}

export const PARSE_HEADER: Helper = {
  name: "parse_header",
  source: (name, spell) => `
def ${name}(line):
    message = ${spell.importModule("email.message")}.Message()
    message["content-type"] = line
    return line.split(";", 1)[0].strip(), {key: value for key, value in message.get_params()[1:] if key}`,
};

export const FORMAT_ARGSPEC = pasted(`
def formatargspec(args, varargs=None, varkw=None, defaults=None, formatarg=str, formatvarargs="*{}".format,
                  formatvarkw="**{}".format, formatvalue="={!r}".format):
    values = [""] * (len(args) - len(defaults or ())) + [formatvalue(value) for value in defaults or ()]
    stars = [spell(name) for spell, name in ((formatvarargs, varargs), (formatvarkw, varkw)) if name]
    return "(%s)" % ", ".join([formatarg(name) + value for name, value in zip(args, values)] + stars)`);

export const ESCAPE_HTML: Helper = {
  name: "escape_html",
  source: (name, spell) => `
def ${name}(s, quote=False):
    """Unlike html.escape, it leaves an apostrophe as it is."""
    s = ${spell.importModule("html")}.escape(s, quote=False)
    return s.replace('"', "&quot;") if quote else s`,
};

export const FEED_TOKENS = pasted(
  `
def feed_tokens(readline, tokeneater=print):
    """tokenize.tokenize is a generator now, and reads bytes."""
    for token in tokenize.generate_tokens(readline):
        tokeneater(*token)`,
  "tokenize",
);

export const GCD = pasted(`
def gcd(a, b):
    """Unlike math.gcd, it has the sign of b, and takes any numbers."""
    while b:
        a, b = b, a % b
    return a`);

export const STRTOBOOL = pasted(`
def strtobool(text):
    if text.lower() in ("y", "yes", "t", "true", "on", "1"):
        return 1
    if text.lower() in ("n", "no", "f", "false", "off", "0"):
        return 0
    raise ValueError("invalid truth value %r" % text.lower())`);

export const NEWER = pasted(
  `
def newer(source, target):
    return not os.path.exists(target) or os.path.getmtime(source) > os.path.getmtime(target)`,
  "os",
);

export const FLATTEN = pasted(`
def flatten(items):
    return [leaf for item in items for leaf in (flatten(item) if type(item) in (list, tuple) else [item])]`);

export const ENSURE_VALUE = pasted(`
def ensure_value(namespace, name, value):
    if getattr(namespace, name, None) is None:
        setattr(namespace, name, value)
    return getattr(namespace, name)`);

export const WRAP_SOCKET = pasted(
  `
def wrap_socket(sock, keyfile=None, certfile=None, server_side=False, cert_reqs=ssl.CERT_NONE, ssl_version=None,
                ca_certs=None, do_handshake_on_connect=True, suppress_ragged_eofs=True, ciphers=None):
    """Like ssl.wrap_socket, it checks no host name, and by default no certificate."""
    context = ssl.SSLContext(ssl_version or (ssl.PROTOCOL_TLS_SERVER if server_side else ssl.PROTOCOL_TLS_CLIENT))
    context.check_hostname = False
    context.verify_mode = cert_reqs
    if ca_certs:
        context.load_verify_locations(ca_certs)
    if certfile:
        context.load_cert_chain(certfile, keyfile)
    if ciphers:
        context.set_ciphers(ciphers)
    return context.wrap_socket(sock, server_side, do_handshake_on_connect, suppress_ragged_eofs)`,
  "ssl",
);

export const IMAGE_TYPE = pasted(
  String.raw`
def image_type(file, h=None):
    if h is None and hasattr(file, "read"):
        start, h = file.tell(), file.read(32)
        file.seek(start)
    elif h is None:
        with open(file, "rb") as image:
            h = image.read(32)
    signatures = {
        "jpeg": rb".{6}(JFIF|Exif)", "png": rb"\x89PNG\r\n\x1a\n", "gif": rb"GIF8[79]a", "tiff": rb"MM|II",
        "rgb": rb"\x01\xda", "pbm": rb"P[14]\s", "pgm": rb"P[25]\s", "ppm": rb"P[36]\s", "rast": rb"\x59\xa6\x6a\x95",
        "xbm": rb"#define ", "bmp": rb"BM",
    }
    return next((kind for kind, signature in signatures.items() if re.match(signature, h, re.S)), None)`,
  "re",
);

export const RUN_UNITTEST = pasted(
  `
def run_unittest(*tests):
    suite, loader = unittest.TestSuite(), unittest.defaultTestLoader
    for test in tests:
        if isinstance(test, str):
            test = loader.loadTestsFromModule(sys.modules[test])
        suite.addTest(loader.loadTestsFromTestCase(test) if isinstance(test, type) else test)
    if not unittest.TextTestRunner(sys.stdout).run(suite).wasSuccessful():
        raise AssertionError("some tests failed")`,
  "sys unittest",
);

export const RUN_DOCTEST = pasted(
  `
def run_doctest(module, verbosity=None):
    failed, attempted = doctest.testmod(module, verbose=verbosity)
    if failed:
        raise AssertionError("%d of %d doctests failed" % (failed, attempted))
    return failed, attempted`,
  "doctest",
);

export const NEW_INSTANCE = pasted(`
def new_instance(cls, attributes=None):
    instance = object.__new__(cls)
    if attributes is not None:
        instance.__dict__ = attributes
    return instance`);

export const INSTANCE_METHOD = pasted(
  `
def instancemethod(function, instance, cls=None):
    return function if instance is None else types.MethodType(function, instance)`,
  "types",
);

/** The size of the loop makes a pass take about as long as one of the benchmark did on Python 3.6. */
export const PYSTONES = pasted(
  `
def pystones(loops=50000):
    """An estimate of what test.pystone gave: the seconds that were taken, and passes a second."""
    seconds = timeit.timeit("[str(number) for number in range(32)]", number=loops)
    return seconds, loops / seconds`,
  "timeit",
);

export const SHOW_TRACEBACKS = pasted(
  String.raw`
def show_tracebacks():
    """Like cgitb.enable, it sends an uncaught error to the browser."""
    def hook(*error):
        print("Content-Type: text/html\n\n<pre>%s</pre>" % html.escape("".join(traceback.format_exception(*error))))

    sys.excepthook = hook`,
  "html sys traceback",
);
