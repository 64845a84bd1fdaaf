import { UserError } from "../system/errors.ts";

/** How deep quotes, lists, emphasis, brackets, clozes and HTML may nest in a card. */
export const NESTING_LIMIT = 100;

/** Thrown by what reads a card's text, which does not know the file. */
export class TooDeep extends Error {
  /** `linesDown` counts from the text's first line. */
  constructor(readonly linesDown = 0) {
    super(`this card is nested more than ${NESTING_LIMIT} levels deep`);
  }
}

/** Reads a card, and refuses one that is nested too deep by its place in the file. */
export function withinLimit<T>(place: (linesDown: number) => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    throw new UserError(`${place(error.linesDown)}: ${error.message}. Flatten it, or mark it as code.`);
  }
}
