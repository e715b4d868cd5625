/** How a coding spells the characters beyond ASCII. */
export interface Coding {
  /** Python's own name for it. */
  readonly name: string;
  /** iconv-lite's name for it, or for one close enough to read it by. */
  readonly table: string;
  /** Matches one such character, in a string of bytes. */
  readonly unit: RegExp;
}

const ONE_BYTE = /[\x80-\xff]/g;
const TWO_BYTES = /[\x81-\xfe][\x31-\xfe]|[\x80-\xff]/g;
const SHIFT_JIS = /[\x81-\x9f\xe0-\xfc][\x40-\xfc]|[\x80-\xff]/g;
const EUC_JP = /\x8f[\xa1-\xfe]{2}|[\x8e\xa1-\xfe][\xa1-\xfe]|[\x80-\xff]/g;
const GB18030 = /[\x81-\xfe](?:\d[\x81-\xfe]\d|[\x40-\xfe])|[\x80-\xff]/g;
const UTF_8 = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
// These shift into a state in which ASCII bytes mean something else, so a whole shifted run counts as one character.
/* eslint-disable no-control-regex */
const ISO_2022 = /\x1b\$\)C|\x0e[^\x0f\n]*\x0f?|\x1b(?:\$|\(I)[^\n]*?(?:\x1b\([BJ]|(?=\n)|$)|\x1b(?:[(.].|N.)/g;
/* eslint-enable no-control-regex */
const HZ = /~\{(?:[!-}][!-~])*~\}|~~|~\n/g;

/** Each row: Python's name for a codec, then its aliases. Code pages are also known by number. */
const CODECS: readonly (readonly [unit: RegExp, table: string | undefined, names: string])[] = [
  [UTF_8, "utf8", "utf_8 u8 utf utf8 utf8_ucs2 utf8_ucs4 utf_8_sig cp65001"],
  [ONE_BYTE, "ascii", "ascii 646 ansi_x3_4_1968 ansi_x3_4_1986 cp367 csascii ibm367 iso646_us iso_646_irv_1991"],
  [ONE_BYTE, "ascii", "ascii iso_ir_6 us us_ascii"],
  [ONE_BYTE, "latin1", "latin_1 8859 cp819 csisolatin1 ibm819 iso8859 iso8859_1 iso_ir_100 l1 latin latin1 charmap"],
  [ONE_BYTE, undefined, "iso8859_2 csisolatin2 iso_ir_101 l2 latin2"],
  [ONE_BYTE, undefined, "iso8859_3 csisolatin3 iso_ir_109 l3 latin3"],
  [ONE_BYTE, undefined, "iso8859_4 csisolatin4 iso_ir_110 l4 latin4"],
  [ONE_BYTE, undefined, "iso8859_5 csisolatincyrillic cyrillic iso_ir_144"],
  [ONE_BYTE, undefined, "iso8859_6 arabic asmo_708 csisolatinarabic ecma_114 iso_ir_127"],
  [ONE_BYTE, undefined, "iso8859_7 csisolatingreek ecma_118 elot_928 greek greek8 iso_ir_126"],
  [ONE_BYTE, undefined, "iso8859_8 csisolatinhebrew hebrew iso_ir_138"],
  [ONE_BYTE, undefined, "iso8859_9 csisolatin5 iso_ir_148 l5 latin5"],
  [ONE_BYTE, undefined, "iso8859_10 csisolatin6 iso_ir_157 l6 latin6"],
  [ONE_BYTE, undefined, "iso8859_11 thai"],
  [ONE_BYTE, undefined, "iso8859_13 l7 latin7"],
  [ONE_BYTE, undefined, "iso8859_14 iso_celtic iso_ir_199 l8 latin8"],
  [ONE_BYTE, undefined, "iso8859_15 l9 latin9"],
  [ONE_BYTE, undefined, "iso8859_16 iso_ir_226 l10 latin10"],
  [ONE_BYTE, undefined, "cp437 cspc8codepage437"],
  [ONE_BYTE, undefined, "cp775 cspc775baltic"],
  [ONE_BYTE, undefined, "cp850 cspc850multilingual"],
  [ONE_BYTE, undefined, "cp852 cspcp852"],
  [ONE_BYTE, undefined, "cp861 cp_is"],
  [ONE_BYTE, undefined, "cp862 cspc862latinhebrew"],
  [ONE_BYTE, undefined, "cp869 cp_gr"],
  [ONE_BYTE, undefined, "hp_roman8 cshproman8 r8 roman8"],
  [ONE_BYTE, undefined, "koi8_r cskoi8r"],
  [ONE_BYTE, undefined, "mac_cyrillic maccyrillic"],
  [ONE_BYTE, undefined, "mac_greek macgreek"],
  [ONE_BYTE, undefined, "mac_iceland maciceland"],
  [ONE_BYTE, undefined, "mac_roman macroman macintosh"],
  [ONE_BYTE, undefined, "mac_turkish macturkish"],
  [ONE_BYTE, "maccenteuro", "mac_latin2 mac_centeuro maccentraleurope maclatin2"],
  [ONE_BYTE, "macromania", "mac_romanian"],
  [ONE_BYTE, "pt154", "ptcp154 cp154 csptcp154 cyrillic_asian pt154"],
  [ONE_BYTE, "rk1048", "kz1048 kz_1048 rk1048 strk1048_2002"],
  [ONE_BYTE, undefined, "tis_620 iso_ir_166 tis620 tis_620_0 tis_620_2529_0 tis_620_2529_1"],
  [ONE_BYTE, undefined, "mbcs dbcs"],
  [SHIFT_JIS, "shiftjis", "shift_jis csshiftjis s_jis shiftjis sjis"],
  [SHIFT_JIS, "shiftjis", "cp932 ms932 ms_kanji mskanji"],
  [SHIFT_JIS, "shiftjis", "shift_jis_2004 s_jis_2004 shiftjis2004 sjis_2004"],
  [SHIFT_JIS, "shiftjis", "shift_jisx0213 s_jisx0213 shiftjisx0213 sjisx0213"],
  [EUC_JP, "eucjp", "euc_jp eucjp u_jis ujis"],
  [EUC_JP, "eucjp", "euc_jis_2004 euc_jis2004 eucjis2004 jisx0213"],
  [EUC_JP, "eucjp", "euc_jisx0213 eucjisx0213"],
  [TWO_BYTES, "gbk", "gbk cp936 ms936"],
  [TWO_BYTES, "gbk", "gb2312 chinese csiso58gb231280 euc_cn euccn eucgb2312_cn gb2312_1980 gb2312_80 iso_ir_58"],
  [GB18030, undefined, "gb18030 gb18030_2000"],
  [TWO_BYTES, "cp950", "big5 big5_tw csbig5"],
  [TWO_BYTES, undefined, "cp950 ms950"],
  [TWO_BYTES, undefined, "big5hkscs big5_hkscs hkscs"],
  [TWO_BYTES, undefined, "cp949 ms949 uhc"],
  [TWO_BYTES, "cp949", "euc_kr euckr korean ks_c_5601 ks_c_5601_1987 ks_x_1001 ksc5601 ksx1001"],
  [TWO_BYTES, undefined, "johab cp1361 ms1361"],
  [HZ, "", "hz hz_gb hz_gb_2312 hzgb"],
];
const ONE_BYTE_WITHOUT_ALIASES =
  /^(cp(720|737|85[5-8]|86[03-6]|874|1006|1125|125[0-8])|koi8_[tu]|mac_(arabic|croatian|farsi)|palmos)$/;
const ISO_2022_NAMES = /^(?:cs)?iso_?2022_?(kr|jp(?:_(?:[123]|2004|ext))?)$/;
/** Codecs that Python has, but in which ASCII text is not itself. */
const NOT_ASCII_COMPATIBLE =
  /^(u(tf)?_?(7|16|32)|unicode|(raw_unicode|string)_escape|rot_?13|cp(037|273|424|500|875|1026|1140)$|ebcdic|idna|punycode|base_?64|hex|bz2|zlib|zip|quo|uu)/;

export const UTF8: Coding = { name: "utf_8", table: "utf8", unit: UTF_8 };

let codingsByAlias: Map<string, Coding> | undefined;

function indexCodings(): Map<string, Coding> {
  const codings = new Map<string, Coding>();
  for (const [unit, table, names] of CODECS) {
    const aliases = names.split(" ");
    const name = aliases[0]!;
    const coding = unit === UTF_8 ? UTF8 : { name, table: table ?? name, unit };
    for (const alias of aliases) codings.set(alias, coding);
  }
  return codings;
}

function normalize(spelling: string): string {
  return (
    spelling
      .toLowerCase()
      .replace(/[-_.]+/g, "_")
      // Python's tokenizer lets these take any suffix, for Emacs's `utf-8-unix`.
      .replace(/^utf_8_.*/, "utf_8")
      .replace(/^(latin_1|iso_8859_1|iso_latin_1)(_.*)?$/, "latin_1")
      .replace(/^iso_8859_(\d+)(_\d{4})?$/, "iso8859_$1")
      .replace(/^(?:windows_|(?:cs)?ibm)?(?!646$|8859$)(\d+)$/, "cp$1")
  );
}

/** The coding that Python knows by this name, unless ASCII text is not itself in it. */
export function findCoding(spelling: string): Coding | undefined {
  const name = normalize(spelling);
  if (name === "utf_8") return UTF8;
  if (ONE_BYTE_WITHOUT_ALIASES.test(name)) return { name, table: name, unit: ONE_BYTE };
  const variant = ISO_2022_NAMES.exec(name)?.[1];
  if (variant) return { name: `iso2022_${variant}`, table: "", unit: ISO_2022 };
  return (codingsByAlias ??= indexCodings()).get(name);
}

export function isAsciiIncompatible(spelling: string): boolean {
  return NOT_ASCII_COMPATIBLE.test(normalize(spelling));
}
