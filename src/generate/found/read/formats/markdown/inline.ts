import markdownIt, { type StateInline, type Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import { inlineCode } from "../inline-code.ts";
import type { Page } from "./reading.ts";

const CODE_SPAN = /(?<![`\\])(`+)(?!`)[\s\S]{1,1000}?(?<!`)\1(?!`)/;
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uff60]/u;
const CJK_WRAP = new RegExp(`(?<=${CJK.source}) ?\\n ?(?=${CJK.source})`, "gu");

/** An attribute's value may be JSX, with braces three deep. */
const VALUE = String.raw`"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|[^\s"'{}<>=]+`;
export const TAG = new RegExp(
  String.raw`<(/?)([A-Za-z][\w.:-]*)((?:\s+(?:[\w:@#.-]+(?:=(?:${VALUE}))?|\{\.\.\.\w+\}))*)\s*(/?)>`,
);
const TAG_AT_START = new RegExp(`^${TAG.source}`);
const LONGEST_TAG = 2000;
const CODE_TAGS = /^(?:code|kbd|tt|samp)$/i;
const SPACING_TAGS = /^(?:br|hr|p|div|li|ul|ol|td|th|tr|table|summary)$/i;
const STYLE_TAGS = /^(?:a|b|i|u|em|strong|span|font|small|mark|sub|sup|img|wbr|center|details|code)$/;

/** Marks of templates and dialects that show nothing. They go before parsing, as they may stand in a link's address. */
const UNSEEN = [
  /\[!\[[^[\]]*\]\]\[[^[\]]*\]/,
  /\{\/\*[\s\S]{0,2000}?\*\/\}/,
  /\{\{(?:<[^{}]*>|%[^{}]*)\}\}/,
  /\{%[^{}]*%\}/,
  /\{\{-? ?(?:(?:site|page)\.|['"])[^{}]*\}\}/,
  /\{\{#[^{}]*\}\}/,
  /\{:[^{}]*\}/,
  /\{ ?[#.][A-Za-z][\w-]*(?: [^{}]*)?\}/,
  /(?<=[)`*\]])\{ ?[\w-]+=[^{}]*\}/,
  /\{(?:" "|' ')\}/,
  /:(?:material|octicons|fontawesome|simple)-[\w-]+:/,
];
const ROLE = /\{([a-z][\w:+-]*)\}`([^`]+)`/;
const PROSE_ROLES = /^(?:ref|doc|numref|term|abbr|download|guilabel|menuselection|sub|sup|dfn|cite.*|bdg.*)$/;

/** A change to text that leaves its code spans as they are. */
function outsideCode(pattern: RegExp, change: (...groups: string[]) => string): (text: string) => string {
  const either = new RegExp(`${CODE_SPAN.source}|${pattern.source}`, "g");
  return (text) => text.replace(either, (whole, ticks, ...groups) => (ticks ? whole : change(whole, ...groups)));
}

const withoutUnseen = outsideCode(new RegExp(UNSEEN.map(({ source }) => source).join("|")), () => "");
const withoutRoles = outsideCode(ROLE, (_, role = "", content = "") => {
  const shown = content.replace(/(?<=\S)\s<[^<>]+>$/, "");
  return PROSE_ROLES.test(role) ? shown : `\`${shown.replace(/^~(?:\w+\.)*/, "")}\``;
});
/** Links whose definitions are in another file. An index such as `grid[row][column]` is not one. */
const withoutLooseLinks = outsideCode(
  /(?<![\w\])])!?\[(?:(`[^`]+`)\](?:\[[^[\]]*\])?| ?([A-Za-z`][^[\]]+)\]\[[^[\]]*\](?!\w))/,
  (_, code, words) => code ?? words ?? "",
);
/** Writers of CJK often pad bold text with a space, which keeps it from being parsed. */
const withoutLooseBold = outsideCode(/\*\*([^*]+)\*\*/, (whole, words = "") => (CJK.test(words) ? words : whole));

/** Takes a tag, unless it is likelier to be a type's arguments, as in `Vec<T>` or `Box<dyn Error>`. */
function tagRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== "<") return false;
  const ahead = src.slice(pos, Math.min(state.posMax, pos + LONGEST_TAG));
  const match = /^<!--[\s\S]*?-->/.exec(ahead) ?? TAG_AT_START.exec(ahead);
  if (!match) return false;
  const [whole, closing, name, attributes = "", empty] = match;
  const isMarkup =
    name === undefined ||
    Boolean(closing || empty) ||
    attributes.includes("=") ||
    ahead.includes(`</${name}>`) ||
    /^br$/i.test(name) ||
    ((STYLE_TAGS.test(name) || SPACING_TAGS.test(name)) && /^[a-z]/.test(name) && !/\w/.test(src[pos - 1] ?? ""));
  if (!isMarkup) return false;
  const codeEnd = name && !closing && CODE_TAGS.test(name) ? ahead.indexOf(`</${name}>`, whole.length) : -1;
  state.pos += codeEnd < 0 ? whole.length : codeEnd + `</${name}>`.length;
  if (silent) return true;
  if (codeEnd >= 0) {
    const token = state.push("code_inline", "code", 0);
    const inner = ahead.slice(whole.length, codeEnd).replace(/<\/?(?:a|b|i|em|strong|span|kbd|var)\b[^<>]*>/g, "");
    token.content = state.md.utils.unescapeAll(inner.replaceAll("\\", "\\\\")).replaceAll("\n", " ");
  } else if (SPACING_TAGS.test(name ?? "")) state.push("softbreak", "br", 0);
  return true;
}

function footnoteRule(state: StateInline): boolean {
  if (!state.src.startsWith("[^", state.pos)) return false;
  const [whole, name = ""] = /^\[\^([^\s\]]+)\]/.exec(state.src.slice(state.pos, state.pos + 100)) ?? [];
  if (!whole || !(state.env.footnotes as Page["footnotes"]).has(name)) return false;
  state.pos += whole.length;
  return true;
}

const parser = markdownIt("commonmark").enable("strikethrough").use(cjkFriendly);
parser.inline.ruler.at("html_inline", tagRule);
parser.inline.ruler.before("link", "footnote", footnoteRule);
// No address is ever followed, and one that is refused would stay in the text.
parser.validateLink = (): boolean => true;

function shownText({ type, content }: Token): string {
  if (type.endsWith("break")) return "\n";
  if (type !== "code_inline") return type === "text" ? content : "";
  // MkDocs names the language of inline code as `#!go x`.
  return inlineCode(content.replace(/^#!\w+ /, ""));
}

/** Inline Markdown as one line, whose only mark is backticks. */
export function inlineText(source: string, { links, footnotes }: Page): string {
  const tokens = parser.parseInline(withoutUnseen(withoutRoles(source)), { ...links, footnotes })[0]?.children ?? [];
  const text = withoutLooseBold(withoutLooseLinks(tokens.map(shownText).join("")));
  return withSingleSpaces(text.replace(CJK_WRAP, "")).trim();
}

const withSingleSpaces = outsideCode(/[ \t\n]+/, () => " ");

/** Cuts text around each match that is not in a code span. The matches are at the odd places. */
export function splitOutsideCode(text: string, pattern: RegExp): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const { 0: whole, 1: ticks, index } of text.matchAll(new RegExp(`${CODE_SPAN.source}|${pattern.source}`, "g"))) {
    if (ticks) continue;
    pieces.push(text.slice(from, index), whole);
    from = index + whole.length;
  }
  return [...pieces, text.slice(from)];
}
