import { fenced } from "../../text/prose.ts";
import type { Medium, Omissions } from "../omissions.ts";
import { CELL_EDGE, hardened, LINE_EDGE, PARAGRAPH_EDGE, settled } from "./spacing.ts";

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  parent?: Element;
  /** The prose of its children so far. */
  text: string;
  inCode: boolean;
  keepsSpace: boolean;
  /** How many items it has had, if it is a list. */
  items: number;
  /** How many lists, tables, quotes and the like it is or lies in. */
  depth: number;
}

const names = (list: string): Set<string> => new Set(list.split(" "));
export const CODE = names("pre code tt kbd samp");
const UNSEEN = names("script style head title template rp");
const PARAGRAPHS = names("p hr h1 h2 h3 h4 h5 h6 blockquote table");
const LINES = names("div center ul ol dl dt dd tr caption section article header footer details summary figcaption");
const OTHERS = names(
  "a b i u s em strong span font small big mark ins del strike sub sup br li td th thead tbody tfoot colgroup col " +
    "ruby rb rt q cite abbr var wbr figure html body main nav aside label button input source",
);
const MEDIA = new Map<string, Medium>([
  ["img", "image"],
  ["svg", "image"],
  ["canvas", "image"],
  ["audio", "audio"],
  ["video", "video"],
  ["iframe", "video"],
  ["object", "video"],
  ["embed", "video"],
]);

/** Wrappers such as `<div>` and `<b>` are no level of nesting: Anki's editor piles them up, unseen, as people type. */
export const LEVELS = names("blockquote ul ol dl table pre sub sup rt s del strike");

export function isHtmlElement(name: string): boolean {
  return [CODE, UNSEEN, PARAGRAPHS, LINES, OTHERS, MEDIA].some((known) => known.has(name.toLowerCase()));
}

/** Highlighting add-ons put line numbers in a block of their own, beside the code. */
function isUnseen({ name, attributes }: Element): boolean {
  const { style = "", class: classes = "", hidden } = attributes;
  return UNSEEN.has(name) || hidden !== undefined || /display:\s*none/i.test(style) || /\blineno/.test(classes);
}

function codeProse({ name, text, attributes }: Element): string {
  const code = settled(text);
  if (name === "pre" || code.includes("\n")) {
    const language = /\blang(?:uage)?-(\S+)/.exec(attributes.class ?? "")?.[1];
    return PARAGRAPH_EDGE + hardened(fenced(code, language)) + PARAGRAPH_EDGE;
  }
  if (!code.trim() || code.includes("``")) return text;
  const marks = code.includes("`") ? "``" : "`";
  const padding = /^`|`$|^ .+ $/.test(code) ? " " : "";
  return hardened(marks + padding + code + padding + marks);
}

/** Without a mark, 2<sup>10</sup> would read as 210. */
function shifted(mark: string, text: string): string {
  return text && mark + (/^[\p{L}\p{N}]+$/u.test(text) ? text : `(${text})`);
}

function bulletIn(list: Element | undefined): string {
  return list?.name === "ol" ? `${Number(list.attributes.start ?? 1) + list.items++}.` : "-";
}

/** What a finished element adds to its parent's prose. */
export function proseOfElement(element: Element, omissions: Omissions): string {
  const { name, attributes, text, parent } = element;
  if (isUnseen(element)) return "";
  const medium = MEDIA.get(name);
  if (medium) return omissions.placeholder(medium, attributes.src ?? attributes.data ?? `<${name}>`);
  if (CODE.has(name) && !parent?.inCode) return codeProse(element);
  if (PARAGRAPHS.has(name) && !element.inCode) return PARAGRAPH_EDGE + text + PARAGRAPH_EDGE;
  if (PARAGRAPHS.has(name) || LINES.has(name)) return LINE_EDGE + text + LINE_EDGE;
  switch (name) {
    case "br":
      return "\n";
    case "li":
      return `${LINE_EDGE}${bulletIn(parent)} ${text}${LINE_EDGE}`;
    case "td":
    case "th":
      return text + CELL_EDGE;
    case "sup":
      return shifted("^", text);
    case "sub":
      return shifted("_", text);
    case "rt":
      return `(${text})`;
    case "s":
    case "del":
    case "strike":
      return text && `~~${text}~~`;
    case "a":
      return /^https?:/.test(attributes.href ?? "") && attributes.href !== text ? `${text} (${attributes.href})` : text;
    default:
      return text;
  }
}
