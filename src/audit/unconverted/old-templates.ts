import { defineCheck } from "../check.js";
import { type OldSign, oldSignInFragment } from "./old-code.js";

const MOST_PLACES = 3;
const PYTHON_WITH_HOLES = [
  ".py.in",
  ".py.tmpl",
  ".py_tmpl",
  ".py.tpl",
  ".py.mako",
  ".py.j2",
  ".py-tpl",
  ".py.template",
];
const MARKUP = ".tmpl .tpl .mako .mak .html .htm .xhtml .jinja .jinja2 .j2 .kid .pt .psp .template".split(" ");

/** The code of each is its first group. They are bounded, since a delimiter may never be closed. */
const BLOCKS = [/<%[!=]?([^]{0,4000}?)%>/g, /<\?python([^]{0,4000}?)\?>/g, /\{%-? *python\b([^]{0,4000}?)%\}/g];
const EXPRESSIONS = [
  /\{\{([^]{0,400}?)\}\}/g,
  /\{%(?!-? *python\b)([^]{0,400}?)%\}/g,
  /\$\{([^}]{0,400})\}/g,
  /\b(?:py|tal):[a-z]+="([^"]{0,400})"/g,
  /^[ \t]*(?:%+ *|[#$])((?:for|if|elif|while|set|silent) .*)/gm,
];
/** Where a page shows templates, and is none. */
const QUOTED = /<(pre|code|tt)\b[^]{0,8000}?<\/\1>|<!--[^]{0,8000}?-->|\{#[^]{0,8000}?#\}/g;

export const oldTemplates = defineCheck({
  name: "old-templates",
  summary: "Python 2 code in a template file",
  explanation:
    "It reads the code parts of Mako, Jinja, Django, Genshi, Cheetah and web.py templates, and the whole of a `.py.in` or " +
    "`.py.tmpl`, for `iteritems`, `has_key`, `unicode`, `xrange` and their kin, and for old statements. Up to three places " +
    "of a file are shown.",
  visit: {},
  texts: {
    suffixes: [...PYTHON_WITH_HOLES, ...MARKUP],
    read({ path, text, report }) {
      const isPython = PYTHON_WITH_HOLES.some((suffix) => path.toLowerCase().endsWith(suffix));
      const signs = isPython ? [oldSignInFragment(text, () => false, true) ?? []].flat() : signsInMarkup(text);
      for (const { offset, construct } of signs.slice(0, MOST_PLACES))
        report(offset, `this template has ${construct}, which Python 3 lacks. Convert its code by hand`, {
          rank: "may-fail",
          cause: `template ${path}`,
        });
    },
  },
});

function signsInMarkup(text: string): OldSign[] {
  const markup = text.replace(QUOTED, (quoted) => " ".repeat(quoted.length));
  const signs = [...BLOCKS, ...EXPRESSIONS].flatMap((part) =>
    [...markup.matchAll(part)].flatMap(({ 0: whole, 1: code, index }) => {
      const sign = oldSignInFragment(code!, () => false, BLOCKS.includes(part));
      return sign ? { ...sign, offset: index + whole.indexOf(code!) + sign.offset } : [];
    }),
  );
  return [...new Map(signs.map((sign) => [sign.offset, sign])).values()].sort((a, b) => a.offset - b.offset);
}
