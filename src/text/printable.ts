// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to defuse
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

function escaped(character: string, prefix: string, digits: number): string {
  return prefix + character.charCodeAt(0).toString(16).padStart(digits, "0");
}

/** Spells out control and bidirectional characters, so that text can't drive the terminal. Keeps tabs and newlines. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) =>
    character > "\xff" ? escaped(character, "\\u", 4) : escaped(character, "\\x", 2),
  );
}

/** JSON that is safe to print: `JSON.stringify` leaves C1 controls and bidirectional marks raw. */
export function printableJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(CONTROLS, (character) => escaped(character, "\\u", 4))}\n`;
}
