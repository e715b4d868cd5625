/** The distributions of typeshed that come with unwart: those that Python 2 code used. */
export const THIRD_PARTIES = `bleach cachetools cffi colorama croniter decorator defusedxml docutils gevent greenlet
  html5lib httplib2 jmespath jsonschema ldap3 Markdown mysqlclient netaddr netifaces oauthlib olefile paramiko
  pexpect pika polib protobuf psutil psycopg2 pyasn1 pyaudio pycurl Pygments PyMySQL pyperclip pyserial PySocks
  python-dateutil pytz pyxdg PyYAML qrcode regex requests requests-oauthlib RPi.GPIO simplejson tabulate toml tqdm
  vobject WebOb WebTest xlrd xmltodict`.split(/\s+/);

/** The libraries that live on under another name. The standard library's moves are in the fixers' tables. */
export const THIRD_PARTY_MOVES = {
  ...Object.fromEntries(
    "Image ImageChops ImageColor ImageDraw ImageFont ImageOps".split(" ").map((name) => [name, `PIL.${name}`]),
  ),
  Cryptodome: "Crypto",
  pysqlite2: "sqlite3",
  elementtree: "xml.etree",
  cElementTree: "xml.etree.ElementTree",
  unittest2: "unittest",
};
