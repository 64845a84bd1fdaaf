import { existsSync, statSync } from "node:fs";
import { basename, dirname, parse, relative, resolve, sep } from "node:path";
import { readDeck } from "../deck/file.ts";
import { checkDeckName, DECK_NAME, DECK_SUFFIX, deckNameFrom } from "../deck/format.ts";
import { installPath } from "../deck/locate.ts";
import type { Deck } from "../deck/schema.ts";
import { reasonFor, UserError } from "../system/errors.ts";

/** Where a deck is to be written. */
export interface Destination {
  name: string;
  path: string;
  installed: boolean;
  /** The deck that is there now. */
  previous?: Deck;
  /** The documents, relative to the deck's file. None for an installed deck, or one read from stdin. */
  documentPaths: string[];
}

function nameFromFile(path: string): string {
  const file = basename(resolve(path));
  const name = file.endsWith(DECK_SUFFIX) ? file.slice(0, -DECK_SUFFIX.length) : parse(file).name;
  return DECK_NAME.test(name) ? name : deckNameFrom(name);
}

/** Only a deck that `generate` made is replaced: anything else may be someone's only copy. */
function replaceableDeck(path: string, installed: boolean): Deck | undefined {
  // An empty file, as `mktemp` leaves, holds nothing to lose.
  if (!existsSync(path) || (statSync(path).isFile() && statSync(path).size === 0)) return undefined;
  const remedy = installed ? "Choose another --name, or remove that deck" : "Choose another --out, or delete the file";
  let deck: Deck;
  try {
    deck = readDeck(path);
  } catch (error) {
    const [problem] = reasonFor(error).split(/\. (?=Make it again|Upgrade|Check the path)/);
    throw new UserError(`${problem}, so it won't be overwritten. ${remedy}.`);
  }
  if (!installed || (deck.documents && !deck.origin)) return deck;
  const command = deck.origin ? "decks add" : "import";
  throw new UserError(
    `The deck "${deck.name}" came from \`doesit ${command}\`, so it won't be overwritten. ${remedy}.`,
  );
}

export function destinationOf(
  home: string,
  paths: string[],
  { name, out }: { name?: string; out?: string },
): Destination {
  if (out === undefined) {
    const [first = "-"] = paths;
    const chosen = name ?? (first === "-" ? "stdin" : deckNameFrom(nameFromFile(first)));
    const path = installPath(home, chosen);
    return { name: chosen, path, installed: true, previous: replaceableDeck(path, true), documentPaths: [] };
  }
  const fromDeck = (path: string): string => relative(dirname(resolve(out)), path).replaceAll(sep, "/") || ".";
  return {
    name: checkDeckName(name ?? nameFromFile(out)),
    path: out,
    installed: false,
    previous: replaceableDeck(out, false),
    documentPaths: paths.includes("-") ? [] : paths.map(fromDeck),
  };
}
