/** How close a typed output is to a real one. */
import type { LanguageName } from "../deck/schema.ts";
import { LANGUAGE_WORDS } from "../text/languages.ts";
import { printable } from "../text/printable.ts";

/** From the closest match to none. A near miss has the right values in another form. */
export const DISTANCE = { same: 0, gaps: 1, spacing: 2, quoting: 3, near: 4, wrong: 5 } as const;

interface Printing {
  /** What stands between the items of a list. */
  separator: ", " | " ";
  /** Words of the language itself. The case of any other is part of a value. */
  words: RegExp;
  /** Whether 'a' and "a" are the same value. */
  quotesAlike?: true;
}

const SCRIPT: Printing = {
  separator: ", ",
  words: /^(true|false|null|undefined|NaN|Infinity|([A-Z][a-z]+)*Error)$/,
  quotesAlike: true,
};

const PRINTING: Record<keyof typeof LANGUAGE_WORDS, Printing> = {
  go: { separator: " ", words: /^(true|false|nil|NaN|Inf)$/ },
  rust: { separator: ", ", words: /^(true|false|None|Some|Ok|Err|NaN|inf)$/ },
  javascript: SCRIPT,
  typescript: SCRIPT,
  python: { separator: ", ", words: /^(True|False|None|nan|inf|([A-Z][a-z]+)+Error)$/, quotesAlike: true },
};

const TOKEN = /[\p{L}\p{N}]+|\S/gu;
/** An apostrophe within a word opens no string. */
const STRING = /((?<![\p{L}\p{N}])(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'))/u;
/** Without its quotes, any other string could be taken for a number, a keyword or several items. */
const PLAIN_WORD = /^(?!(?:true|false|none|nil|null|undefined|nan|inf|infinity)$)\p{L}[\p{L}\p{N}_]*$/iu;

function onOneLine(output: string): string {
  return output
    .normalize()
    .split("\n")
    .flatMap((line) => line.trim() || [])
    .join(" ");
}

/** Equal tokens are equal but for spacing. A gap between two letters or digits counts: `1 23` is not `12 3`. */
function sameTokens(typed: string, actual: string, anyCase?: RegExp): boolean {
  const [these, those] = [typed.match(TOKEN) ?? [], actual.match(TOKEN) ?? []];
  const same = (token: string, index: number): boolean =>
    token === these[index] || (anyCase?.test(token) === true && token.toLowerCase() === these[index]?.toLowerCase());
  return these.length === those.length && those.every(same);
}

/** The text with a change to what lies within brackets: to its strings, or to the rest. */
function withinBrackets(text: string, change: (piece: string, isString: boolean, next: string) => string): string {
  let depth = 0;
  return text
    .split(STRING)
    .flatMap((piece, index) => (index % 2 ? piece : piece.split(/([[\]{}()])/)))
    .filter(Boolean)
    .map((piece, index, pieces) => {
      if (/^[[{(]$/.test(piece)) depth++;
      else if (/^[\]})]$/.test(piece)) depth = Math.max(0, depth - 1);
      else if (depth > 0) return change(piece, STRING.exec(piece)?.[0] === piece, pieces[index + 1] ?? "");
      return piece;
    })
    .join("");
}

function requoted(string: string, quotesAlike: boolean | undefined): string {
  const content = string.slice(1, -1);
  if (PLAIN_WORD.test(content)) return content;
  return quotesAlike ? `"${content.replace(/\\(?=['"])/g, "")}"` : string;
}

/** A key is the same with quotes and without, whatever it holds. */
function withoutConsoleQuoting(text: string): string {
  return withinBrackets(text, (piece, isString, next) => {
    if (!isString) return piece;
    return next.trimStart().startsWith(":") ? piece.slice(1, -1) : requoted(piece, true);
  });
}

function withoutQuoting(text: string, { quotesAlike }: Printing): string {
  return text
    .split(STRING)
    .map((piece, index) => (index % 2 ? requoted(piece, quotesAlike) : piece))
    .join("");
}

/** `[2, 3]` for `[2 3]`, and the reverse. The comma of `(1,)` stays, since it separates nothing. */
function withOtherSeparator(text: string, { separator }: Printing): string {
  const other = separator === " " ? ", " : " ";
  return withinBrackets(text, (piece, isString) => (isString ? piece : piece.replaceAll(separator, other)));
}

/** `1, 2` for two values that were printed side by side, or on two lines. */
function withCommasBetweenValues(text: string): string {
  let depth = 0;
  const mark = (found: string): string => {
    if (found.endsWith(" ")) return depth === 0 ? ", " : found;
    depth = Math.max(0, depth + ("[{(".includes(found) ? 1 : -1));
    return found;
  };
  return text
    .split(STRING)
    .map((piece, index) => (index % 2 ? piece : piece.replace(/[[\]{}()]|,? +/g, mark)))
    .join("");
}

/**
 * Only the one flat list of an output can do without its brackets, and only with two items or more. Otherwise they
 * tell where a list ends, or a list from a single value, and a bracket after a name or `&` is part of a value.
 */
function withoutBrackets(text: string, { separator }: Printing): string {
  const [, before, items = "", after] =
    /^((?:[^[\]{}()]*[\s:=])?)(?:map)?[[{(]([^[\]{}()]*)[\]})]([^[\]{}()]*)$/.exec(text) ?? [];
  const bare = items.split(STRING).map((piece, index) => (index % 2 ? "x" : piece));
  const isSeveral = /[^\s:,],? +[^\s,]/.test(bare.join("").trim());
  // Where spaces separate, a spare one is an empty string.
  const hasEmptyItem = separator === " " && items.split(" ").includes("");
  return before !== undefined && isSeveral && !hasEmptyItem ? `${before} ${items} ${after}` : text;
}

function nearForms(actual: string, printing: Printing): string[] {
  const forms = new Set([actual, actual.replaceAll("<nil>", "nil")]);
  for (const change of [withOtherSeparator, withCommasBetweenValues, withoutBrackets]) {
    for (const form of [...forms]) forms.add(change(form, printing));
  }
  return [...forms].map((form) => withoutQuoting(form, printing));
}

function distanceOnOneLine(typed: string, actual: string, language: LanguageName): number {
  const printing = PRINTING[language];
  if (typed === actual) return DISTANCE.same;
  if (typed.replace(/\s+/g, " ") === actual.replace(/\s+/g, " ")) return DISTANCE.gaps;
  if (sameTokens(typed, actual)) return DISTANCE.spacing;
  if (
    LANGUAGE_WORDS[language].hasLooseObjects &&
    sameTokens(withoutConsoleQuoting(typed), withoutConsoleQuoting(actual))
  ) {
    return DISTANCE.quoting;
  }
  const bare = withoutQuoting(typed, printing);
  return nearForms(actual, printing).some((form) => sameTokens(bare, form, printing.words))
    ? DISTANCE.near
    : DISTANCE.wrong;
}

/** One of `DISTANCE`. A line break is typed as a space, and a control character as it is shown. */
export function distanceTo(typed: string, actual: string, language: LanguageName): number {
  const forms = [...new Set([actual, printable(actual)])];
  return Math.min(...forms.map((form) => distanceOnOneLine(onOneLine(typed), onOneLine(form), language)));
}

/** Where spaces separate the items of a list, a spare one is an empty string: `[a  b]` has three items. */
export function losesEmptyItem(typed: string, actual: string, language: LanguageName): boolean {
  if (PRINTING[language].separator !== " ") return false;
  const emptiness = (text: string): string[] =>
    Array.from(onOneLine(text).matchAll(/\[([^[\]]+)\]/g), ([, items = ""]) =>
      items.replace(/""|''/g, "").replaceAll(", ", " ").replace(/[^ ]+/g, "x"),
    );
  const lists = emptiness(actual);
  return lists.some((list) => /^ | {2}| $/.test(list)) && lists.join() !== emptiness(typed).join();
}

/** Whether nobody can be asked to tell two outputs apart: they differ in line breaks, or in a console's habits. */
export function areOneAnswer(one: string, other: string, language: LanguageName): boolean {
  const hasObject = LANGUAGE_WORDS[language].hasLooseObjects && /[[{]/.test(one);
  return distanceTo(one, other, language) <= (hasObject ? DISTANCE.quoting : DISTANCE.same);
}
