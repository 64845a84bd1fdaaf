/**
 * The marks of Markdown that a screen shows as styles. A card's text is not Markdown, so these are stricter than
 * CommonMark's: `*p = *q`, `a*b*c`, `*args and **kwargs`, `__init__` and `a[i](x)` all stay as they are.
 */
import { phrasesOf } from "./prose.ts";

export type Mark = "code" | "bold" | "italic" | "link" | "address";

export interface Run {
  text: string;
  marks: Mark[];
}

const BEFORE = String.raw`(?<=^|[\s("“‘'—])`;
const AFTER = String.raw`(?=$|[\s)"”’'—]|[.,;:!?](?!\w))`;
const ADDRESS = String.raw`https?://(?:[^\s()<>\0]|\([^\s()]*\))*(?:[\w/=#-]|\([^\s()]*\))`;
const MARKED = new RegExp(
  [
    String.raw`${BEFORE}(?<stars>\*{1,3})(?<stressed>[^\s*](?:(?:[^*]|(?<=\s)\*[^\s*]+\*(?=\s))*[^\s*(])?)\k<stars>${AFTER}`,
    String.raw`${BEFORE}_(?<slanted>[^\s_](?:[^_]*[^\s_])?)_${AFTER}`,
    String.raw`\[(?<words>[^[\]]+)\]\((?<target>${ADDRESS})\)`,
    `<(?<bracketed>${ADDRESS})>`,
    `(?<bare>${ADDRESS})`,
  ].join("|"),
  "g",
);
const STRESS: Record<string, Mark[]> = { "*": ["italic"], "**": ["bold"], "***": ["bold", "italic"] };
/** Stands in for inline code, which may lie within other marks but holds none itself. */
const CODE = "\0";

function runsOfMatch(groups: Record<string, string | undefined>, marks: Mark[]): Run[] {
  const { stars = "*", stressed, slanted, words, target, bracketed, bare } = groups;
  const inner = stressed ?? slanted;
  if (inner) return runsWithin(inner, [...marks, ...(STRESS[stars] ?? [])]);
  if (!words || words === target) return [{ text: target ?? bracketed ?? bare ?? "", marks: [...marks, "link"] }];
  return [...runsWithin(words, [...marks, "link"]), { text: ` (${target})`, marks: ["address"] }];
}

function runsWithin(text: string, marks: Mark[]): Run[] {
  const runs: Run[] = [];
  let done = 0;
  for (const { 0: whole, index, groups = {} } of text.matchAll(MARKED)) {
    runs.push({ text: text.slice(done, index), marks }, ...runsOfMatch(groups, marks));
    done = index + whole.length;
  }
  return [...runs, { text: text.slice(done), marks }];
}

/** One line of a card's text, split where its style changes. */
export function runsOf(line: string): Run[] {
  const phrases = phrasesOf(line.replaceAll(CODE, "\\x00"));
  const codes = phrases.filter(({ code }) => code).map(({ text }) => text);
  return runsWithin(phrases.map(({ text, code }) => (code ? CODE : text)).join(""), [])
    .flatMap(({ text, marks }) =>
      text.split(CODE).flatMap((piece, index): Run[] => {
        const words = { text: piece, marks };
        return index === 0 ? [words] : [{ text: codes.shift() ?? "", marks: [...marks, "code"] }, words];
      }),
    )
    .filter(({ text }) => text);
}

/** A list's item as its bullet or number, with the space around that, and the rest. */
export function listItemOf(line: string): { label: string; text: string } | undefined {
  const [, indent, number, text] = /^( {0,12})(?:[-*]|(\d{1,3}[.)])) +(\S.*)$/.exec(line) ?? [];
  return text === undefined ? undefined : { label: `${indent}${number ?? "•"} `, text };
}
