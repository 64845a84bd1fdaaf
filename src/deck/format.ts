import { UserError } from "../system/errors.ts";

export const DECK_FORMAT = "doesit-deck";
export const DECK_VERSION = 1;
export const DECK_SUFFIX = ".deck.json";

/** A name becomes a file name, so it holds no separators and does not start with a dot. */
export const DECK_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,59}$/u;

export function checkDeckName(name: string): string {
  if (DECK_NAME.test(name)) return name;
  throw new UserError(`"${name}" can't name a deck. Use up to 60 letters, digits, dots, dashes and underscores.`, 2);
}

/** A deck name made from a file's name or a title. */
export function deckNameFrom(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ["deck"];
  return [...words.join("-")].slice(0, 60).join("");
}
