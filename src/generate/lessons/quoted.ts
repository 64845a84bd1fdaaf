/** Text that a lesson can't hold as it stands is written as a JSON string. */
import { printable } from "../../text/printable.ts";
import { withOrdinarySpaces } from "../document.ts";

/** Whether the text would come back from a file as it went in, and is safe to print. */
export function isStorable(text: string): boolean {
  return withOrdinarySpaces(printable(text)) === text && !/\p{Surrogate}/u.test(text);
}

export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/gu, (character) =>
    isStorable(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Anything but a JSON string is taken as it stands. */
export function unquoted(text: string): string {
  try {
    return text.startsWith('"') ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Text as the value of a field. */
export function lineOf(text: string): string {
  const isPlain = isStorable(text) && text === text.trim() && !/^$|^["<]|[\n\t]|#$/.test(text);
  return isPlain ? text : quoted(text);
}

/** The heading of a card that has no title. */
const UNTITLED = "Untitled";

export function headingText(title: string | undefined): string {
  return title === undefined ? UNTITLED : title === UNTITLED ? quoted(title) : lineOf(title);
}

/** A heading keeps quotes that its text did not need. */
export function titleOf(heading: string): string | undefined {
  if (heading === UNTITLED) return undefined;
  return headingText(unquoted(heading)) === heading ? unquoted(heading) : heading;
}
