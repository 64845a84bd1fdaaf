/** Tells code from prose a line at a time, in text that has neither fences nor indentation. */

import { LANGUAGES } from "../../../../languages/index.ts";

const LOOKS = Object.values(LANGUAGES).map(({ looks }) => looks);
const KEYWORDS = new Set(LOOKS.flatMap(({ keywords }) => keywords));
const LITERALS_AND_COMMENTS = /"(?:[^"\\]|\\.)*"|`[^`]*`|'(?:[^'\\]|\\.[^' ]{0,8})'|\/\*.*?\*\/|\/\/.*/g;
const PUNCTUATION = /^([})\]][,;)]*$|\} ?else|\.{3,}$)/;
const ASSIGNMENT = /^[\w*(][\w.,*()[\]" +-]*?(:=|[-+*/|&]?=(?!=)|<-) ?[^ >]/;
const CALL = /^[\w.:*&([\]]+(\[.*\]|!)?\(.*\)$|^\S+[\w\])](\+\+|--)$|^\w(\+\+|--)$/;
/** Longer than any line of code, and short enough that no pattern takes long. */
const LONGEST = 400;

/** The line without its comment or the insides of its strings. */
export function codeOf(line: string): string {
  const start = line.slice(0, LONGEST).replace(/\bhttps?:\/\/\S*?(?=["\s]|$)/g, "link");
  return start.replace(LITERALS_AND_COMMENTS, (found) => (found.startsWith("/") ? "" : '""')).trim();
}

/** Code never has three plain words in a row, keywords aside. */
export function isSentence(line: string): boolean {
  let run = 0;
  for (const word of codeOf(line).replace(/ # .*/, "").split(/\s+/)) {
    if (!/^\p{L}[\p{L}'’]*[.?!:]?$/u.test(word)) run = 0;
    else if (!KEYWORDS.has(word) && ++run >= 3) return true;
  }
  return false;
}

export function opensCode(line: string): boolean {
  return LOOKS.some(({ opening }) => opening.test(line));
}

export function startsAFile(line: string): boolean {
  return LOOKS.some(({ firstLine }) => firstLine?.test(line));
}

/** Whether a compiler or a runtime printed the line. */
export function isDiagnostic(line: string): boolean {
  return LOOKS.some(({ diagnostic }) => diagnostic.test(line.slice(0, LONGEST)));
}

export function declaredIn(code: string): string[] {
  return LOOKS.flatMap(({ declaredName }) => code.match(declaredName) ?? []);
}

/** Whether a line that stands outside any bracket is code. */
export function isCode(line: string): boolean {
  const code = codeOf(line);
  if (!code || code.startsWith("/*")) return line.trim() !== "";
  if (isSentence(line) || /^[A-Z]\w* = .* \.$|[\w)][?:.]$|^\S+\.[a-z]{1,4}:\d|\) - |^\w+ [\w ]*- \w/.test(code))
    return false;
  return opensCode(code) || PUNCTUATION.test(code) || /[{;(]$/.test(code) || ASSIGNMENT.test(code) || CALL.test(code);
}
