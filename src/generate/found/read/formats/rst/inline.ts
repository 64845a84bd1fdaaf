import { inlineCode } from "../inline-code.ts";

const OPENS = String.raw`(?<![\p{sc=Latin}\d*\x60])`;
const CLOSES = String.raw`(?![\p{sc=Latin}\d])`;
/** Every span has a longest length, so that marks which are never closed can't make the time quadratic. */
const MARK = new RegExp(
  [
    String.raw`\\(?<escaped>.)`,
    String.raw`\x60\x60(?<literal>\S.{0,500}?)\x60\x60(?!\x60)`,
    String.raw`${OPENS}(?::(?<role>[\w.:+-]{1,40}):)?\x60(?<read>[^\x60\s][^\x60]{0,500})\x60(?:(?<link>__?)|:(?<late>[\w.-]{1,40}):)?`,
    String.raw`${OPENS}(?<stars>\*\*?)(?<stressed>[^\s*](?:.{0,500}?\S)??)\k<stars>${CLOSES}`,
    String.raw`${OPENS}\|(?<name>[^\s|][^|]{0,60})(?<! )\|_{0,2}${CLOSES}`,
    String.raw` ?\[(?:\d+|\*|#[\w-]{0,40})\]_`,
    String.raw`\[(?<cited>[\w.-]{1,40})\]_`,
    String.raw`(?<![\w.-])(?<word>[A-Za-z\d]{1,40}(?:[_.-][A-Za-z\d]{1,40}){0,8})__?(?![\w(])`,
    String.raw`_(?=\x60[^\x60])(?<=^_|\s_)\x60(?<target>[^\x60]{1,200})\x60`,
  ].join("|"),
  "gu",
);
const WORDS_ROLE =
  /^(ref|doc|term|abbr|dfn|emphasis|strong|su[bp](script)?|title(-reference)?|guilabel|menuselection|download|numref|any|external.*)$/;

/** A paragraph without its marks. `substitutions` gives what each `|name|` stands for. */
export function plainText(text: string, substitutions: ReadonlyMap<string, string>): string {
  const plain = text.replace(/\s+/g, " ").replace(MARK, (whole, ...rest) => {
    const { escaped, literal, role, late, read, link, stressed, name, cited, word, target } = rest.at(-1);
    if (escaped) return escaped.trim();
    if (literal) return inlineCode(literal);
    if (read) return interpreted(read, link ? "ref" : (role ?? late ?? ""));
    if (stressed) return plainText(stressed, substitutions);
    if (name) return substitutions.has(name) ? plainText(substitutions.get(name) ?? "", new Map()) : name;
    return cited ? whole.slice(0, -1) : (word ?? target ?? "");
  });
  return plain.replace(/\s+/g, " ").trim();
}

function interpreted(text: string, role: string): string {
  if (/^(pep|rfc)$/.test(role)) return `${role.toUpperCase()} ${text}`;
  if (/^(code|literal|samp|math|)$/.test(role)) return inlineCode(text);
  const [, title, target] = /^(?:(.*) )?<([^<>]+)>$/.exec(text) ?? [];
  if (WORDS_ROLE.test(role)) return title ?? target ?? text;
  return inlineCode(title ?? (text.startsWith("~") ? (text.slice(1).split(".").at(-1) ?? "") : text.replace(/^!/, "")));
}
