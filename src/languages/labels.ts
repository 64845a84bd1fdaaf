/** Words that a program prints beside a value are tedious to type, and often tell the answer. */

const ESCAPE = /\\(u\{\w+\}|.)/g;
const PAIRS: Record<string, string> = { "(": ")", "[": "]", "'": "'", "<": ">" };

/** Whether the text of a string has words in it, escapes aside. */
export function hasWords(text: string): boolean {
  return /\p{L}/u.test(text.replace(ESCAPE, ""));
}

/** A format string's text cut down to its placeholders. `placeholder` is global. Undefined if it has none, or no words. */
export function placeholdersOnly(format: string, placeholder: RegExp): string | undefined {
  const found = [...format.matchAll(placeholder)];
  if (found.length === 0 || !hasWords(format.replace(placeholder, ""))) return undefined;
  const kept = found.map(({ 0: text, index }) => {
    // Brackets may be there to show where a value's spaces end.
    const [open = "", close] = [format[index - 1], format[index + text.length]];
    return close !== undefined && PAIRS[open] === close ? open + text + close : text;
  });
  return kept.join(" ") + (format.endsWith("\\n") ? "\\n" : format.endsWith(" ") ? " " : "");
}
