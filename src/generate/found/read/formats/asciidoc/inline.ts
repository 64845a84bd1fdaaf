import { parse, textOf } from "../html/tree.ts";
import { inlineCode } from "../inline-code.ts";
import type { Attributes } from "./attributes.ts";

const OPENS = String.raw`(?<![\p{L}\d_;:}\\])`;
const CLOSES = String.raw`(?![\p{L}\d_])`;
const ROLE = String.raw`(?:\[[.#\w][\w .#-]{0,60}\])?`;
/** Every span has a longest length, so that marks which are never closed can't make the time quadratic. */
const MARK = new RegExp(
  [
    String.raw`\\(?<escaped>[*_\x60#+^~[]{1,2}|<<)`,
    String.raw`(?<quote>["'])\x60(?<quoted>[^\x60\s](?:[^\x60]{0,500}[^\x60\s])?)\x60\k<quote>`,
    String.raw`\x60\x60(?<joinedCode>.{1,500}?)\x60\x60`,
    String.raw`(?:${OPENS}${ROLE})?\x60(?<code>\+.{1,500}?\+|[^\x60\s](?:[^\x60]{0,500}[^\x60\s])?)\x60`,
    String.raw`(?:\+\+\+|pass:[a-z,]{0,30}\[)(?<html>.{0,500}?)(?:\+\+\+|(?<!\\)\])`,
    String.raw`${OPENS}(?<plus>\+\+?)(?<literal>[^\s+](?:.{0,500}?\S)??)\k<plus>${CLOSES}`,
    String.raw`(?<macro>\b(?:link|xref|mailto|https?|image|icon|kbd|btn|menu|footnote|footnoteref|anchor|indexterm2?|stem|latexmath|asciimath)):(?<target>[^\s[]{0,500})\[(?<label>[^\]]{0,1000})\]`,
    // A link whose address is an attribute that the site sets.
    String.raw`\{[\w-]{1,60}\}[^\s[]{0,200}\[(?<linked>[^\]]{1,300}?)\^?\]`,
    String.raw`(?<address>https?://[^\s[]{1,500})`,
    String.raw`<<(?<id>[\p{L}\d_#][^,<>]{0,200})(?:,(?<title>[^>]{0,300}))?>>`,
    String.raw`\[\[\[?[A-Za-z_][^\]]{0,200}\]\]\]?|\(\(\([^)]{1,200}\)\)\)`,
    String.raw`\(\((?<term>[\p{L}][\p{L} ]{0,60})\)\)`,
    String.raw`${ROLE}(?<double>\*\*|__|##)(?<inner>\S.{0,500}?)\k<double>`,
    String.raw`${OPENS}${ROLE}(?<single>[*_#])(?<stressed>\S(?:.{0,500}?\S)??)\k<single>${CLOSES}`,
    String.raw`\^(?<raised>[^\s^]{1,40})\^|~(?<lowered>[^\s~]{1,40})~`,
    String.raw`(?<entity>&#?\w{1,10};)`,
  ].join("|"),
  "gu",
);

/** A paragraph without its marks. */
export function plainText(text: string, attributes: Attributes): string {
  // Nothing is filled in between `+ and +`.
  const parts = text
    .replace(/ \+$/gm, "")
    .replace(/\s+/g, " ")
    .split(/(`\+.{1,500}?\+`)/);
  const filled = parts.map((part, at) => (at % 2 ? part : attributes.fill(part))).join("");
  return unmarked(filled).replace(/\s+/g, " ").trim();
}

export function unmarked(text: string): string {
  return text.replace(MARK, (_, ...rest) => {
    const found: Record<string, string | undefined> = rest.at(-1);
    const code = found.code ?? found.joinedCode;
    const html = found.html ?? found.entity;
    if (code) return inlineCode(code.replace(/^(\+{1,3})(.+)\1$|^pass:\w*\[(.*)\]$/, "$2$3"));
    if (html) return /<\/|\/>|&/.test(html) ? textOf(parse(html, 1)) : html;
    if (found.macro) return macroText(found.macro, found.target ?? "", found.label ?? "");
    if (found.quoted) return `${found.quote}${unmarked(found.quoted)}${found.quote}`;
    if (found.raised) return `^${found.raised}`;
    const marked = found.inner ?? found.stressed ?? found.title ?? found.linked;
    if (marked) return unmarked(marked.trim());
    return found.escaped ?? found.literal ?? found.address ?? found.id ?? found.term ?? found.lowered ?? "";
  });
}

function macroText(macro: string, target: string, label: string): string {
  if (/^(image|icon|anchor|indexterm)$/.test(macro)) return "";
  if (macro.startsWith("footnote")) return label ? ` (${unmarked(label)})` : "";
  if (/^(kbd|stem|\w+math)$/.test(macro)) return inlineCode(label);
  if (macro === "menu") return `${target} > ${label}`;
  const words = label.replace(/,\s?\w+=.*|\^$/, "").replace(/^"(.*)"$/, "$1");
  return unmarked(words) || (macro.startsWith("http") ? `${macro}:${target}` : target);
}
