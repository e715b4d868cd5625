// The arguments that functions of the library have lost.

export interface RemovedArgument {
  readonly keyword: string;
  /** Where it stood, if nothing else may stand there now. */
  readonly position?: number;
  readonly advice: string;
  /** The default is 3.0. */
  readonly removedIn?: string;
}

function lost(functions: string, argument: RemovedArgument): [string, RemovedArgument][] {
  return functions.split(" ").map((name) => [name, argument]);
}

export const REMOVED_ARGUMENTS: ReadonlyMap<string, RemovedArgument> = new Map([
  ...lost("json.dump json.dumps json.JSONEncoder", { keyword: "encoding", advice: "leave it out, and pass text" }),
  ...lost("json.load json.loads", { keyword: "encoding", advice: "leave it out", removedIn: "3.9" }),
  ...lost("types.MethodType", { keyword: "class", position: 2, advice: "pass only the function and the instance" }),
  ...lost("random.shuffle", { keyword: "random", position: 1, advice: "use a random.Random", removedIn: "3.11" }),
  ...lost("tempfile.TemporaryFile tempfile.NamedTemporaryFile tempfile.SpooledTemporaryFile", {
    keyword: "bufsize",
    advice: "write buffering=",
  }),
  ...lost("http.client.HTTPConnection", { keyword: "strict", advice: "leave it out", removedIn: "3.4" }),
  ...lost("http.client.HTTPSConnection", { keyword: "cert_file", advice: "pass an SSLContext", removedIn: "3.12" }),
  ...lost("ftplib.FTP_TLS imaplib.IMAP4_SSL poplib.POP3_SSL smtplib.SMTP_SSL", {
    keyword: "certfile",
    advice: "pass an SSLContext",
    removedIn: "3.12",
  }),
  ...lost("traceback.format_exception traceback.format_exception_only traceback.print_exception", {
    keyword: "etype",
    advice: "pass it, and the value, by position",
    removedIn: "3.10",
  }),
  ...lost("urllib.request.urlopen", { keyword: "cafile", advice: "pass an SSLContext", removedIn: "3.13" }),
  ...lost("gettext.install", { keyword: "unicode", advice: "leave it out: translations are text" }),
  ...lost("gettext.translation", {
    keyword: "codeset",
    advice: "leave it out: translations are text",
    removedIn: "3.11",
  }),
  ...lost("threading.Thread", { keyword: "verbose", advice: "leave it out", removedIn: "3.3" }),
  ...lost("argparse.ArgumentParser", {
    keyword: "version",
    advice: 'add an argument with action="version"',
    removedIn: "3.3",
  }),
]);
