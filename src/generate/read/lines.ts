/** Tells code from prose a line at a time, in text that has neither fences nor indentation. */

const KEYWORDS = new Set(
  `as async await bool break byte case chan const continue crate default defer dyn else enum error any extern float64 fn for
  func go goto if impl import in int interface let loop map match mod move mut nil package pub range ref return rune select
  self static string struct switch trait type unsafe use var where while`.split(/\s+/),
);
const LITERALS_AND_COMMENTS = /"(?:[^"\\]|\\.)*"|`[^`]*`|'(?:[^'\\]|\\.[^' ]{0,8})'|\/\*.*?\*\/|\/\/.*/g;
const OPENING =
  /^(package \w+;?$|import [("]|import \w+ "|func[ (]|(var|const|type) (\(|\w+[ ,[])|(pub )?(fn|struct|enum|trait|impl|mod)\b.*[{;}]$|(return|defer|go) [^ ]*[(&]|#!?\[|#include|[})\]][,;)]*$|\} ?else|\.{3,}$)/;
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

/** Whether a line that stands outside any bracket is code. */
export function isCode(line: string): boolean {
  const code = codeOf(line);
  if (!code || code.startsWith("/*")) return line.trim() !== "";
  if (isSentence(line) || /^[A-Z]\w* = .* \.$|[\w)][?:.]$|^\S+\.(go|rs):\d|\) - |^\w+ [\w ]*- \w/.test(code))
    return false;
  return OPENING.test(code) || /[{;(]$/.test(code) || ASSIGNMENT.test(code) || CALL.test(code);
}
