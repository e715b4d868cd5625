// What stands in for the classes that read headers and forms.
import { pasted } from "./pasted.js";

export const HEADERS = pasted(
  String.raw`
class Headers(email.message.Message):
    """Like rfc822.Message, it reads the headers from a file, and leaves the body there."""

    def __init__(self, fp, seekable=True):
        super().__init__()
        self.fp, self.headers = fp, []
        for line in iter(fp.readline, None):
            line = line.decode("latin-1") if isinstance(line, bytes) else line
            if not line.strip("\r\n"):
                break
            self.headers.append(line)
        for name, value in email.message_from_string("".join(self.headers)).items():
            self.set_raw(name.lower(), re.sub(r"\s*\n\s*", "\n ", value.strip()))

    @property
    def dict(self):
        return {name: value for name, value in self.items()}

    def get(self, name, failobj=None):
        return self.dict.get(name.lower(), failobj)

    getheader = get

    def __getitem__(self, name):
        return self.dict[name.lower()]

    def __setitem__(self, name, value):
        del self[name]
        self.set_raw(name.lower(), value)
        self.headers.append("%s: %s\n" % (name, value))

    def __str__(self):
        return "".join(self.headers)

    def getaddrlist(self, name):
        return email.utils.getaddresses(self.get_all(name, []))

    def getaddr(self, name):
        return (self.getaddrlist(name) or [(None, None)])[0]

    def getdate(self, name):
        return email.utils.parsedate(self.get(name))

    def getdate_tz(self, name):
        return email.utils.parsedate_tz(self.get(name))

    def getencoding(self):
        return self.get("content-transfer-encoding", "7bit").lower()`,
  "email email.message email.utils re",
);

const FIELD = pasted(
  `
class FormField:
    def __init__(self, name, data, filename=None, headers=None):
        self.name, self.filename, self.headers, self.list = name, filename, headers or {}, None
        self.type = headers.get_content_type() if headers else None
        self.file = io.BytesIO(data) if headers else None
        self.value = data if filename is not None else data.decode("utf-8", "replace")`,
  "io",
);

export const FIELD_STORAGE = pasted(
  String.raw`
class FieldStorage:
    """The form of a request, as cgi.FieldStorage read it. Uploads are held in memory."""

    def __init__(self, fp=None, headers=None, outerboundary="", environ=os.environ, keep_blank_values=False,
                 strict_parsing=False):
        headers = headers or {}
        kind = headers.get("content-type") or environ.get("CONTENT_TYPE") or "application/x-www-form-urlencoded"
        queries, parts = [environ.get("QUERY_STRING", "")], []
        self.type, self.name, self.filename, self.file, self.value = kind.split(";")[0].strip(), None, None, None, None
        if environ.get("REQUEST_METHOD", "GET").upper() not in ("GET", "HEAD"):
            length = headers.get("content-length") or environ.get("CONTENT_LENGTH") or -1
            body = (sys.stdin.buffer if fp is None else fp).read(int(length))
            body = body.encode("utf-8") if isinstance(body, str) else body
            if self.type == "application/x-www-form-urlencoded":
                queries.insert(0, body.decode("utf-8", "replace"))
            elif self.type.startswith("multipart/"):
                form = email.message_from_bytes(b"Content-Type: %s\r\n\r\n" % kind.encode("latin-1") + body, policy=email.policy.HTTP)
                parts = list(form.iter_parts())
            else:
                self.file, self.value, self.list = io.BytesIO(body), body, None
                return
        query = "&".join(filter(None, queries)).replace(";", "&")
        pairs = urllib.parse.parse_qsl(query, keep_blank_values, strict_parsing) if query else []
        self.value = self.list = [FormField(name, value.encode("utf-8")) for name, value in pairs]
        for part in parts:
            name = part.get_param("name", header="content-disposition")
            self.list.append(FormField(name, part.get_payload(decode=True) or b"", part.get_filename(), part))

    def keys(self):
        return list(dict.fromkeys(field.name for field in self.list or ()))

    def __iter__(self):
        return iter(self.keys())

    def __len__(self):
        return len(self.keys())

    def __getitem__(self, name):
        fields = [field for field in self.list or () if field.name == name]
        if not fields:
            raise KeyError(name)
        return fields if len(fields) > 1 else fields[0]

    def getlist(self, name):
        return [field.value for field in self.list or () if field.name == name]

    def getfirst(self, name, default=None):
        return (self.getlist(name) or [default])[0]

    def getvalue(self, name, default=None):
        values = self.getlist(name) or [default]
        return values if len(values) > 1 else values[0]`,
  "email email.policy io os sys urllib.parse",
  [FIELD],
);
