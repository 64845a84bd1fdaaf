import { statSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import { packagePath } from "../system/folders.ts";
import { didYouMean } from "../text/suggest.ts";
import { checkDeckName, DECK_SUFFIX } from "./format.ts";
import { adviceForFile, adviceForFolder } from "./not-a-deck.ts";

export interface DeckLocation {
  path: string;
  place: "built-in" | "installed" | "file";
  /** For a deck given by its path, the name is the one inside the file. */
  name?: string;
}

function decksIn(folder: string, place: DeckLocation["place"]): Required<DeckLocation>[] {
  return namesIn(folder)
    .filter((file) => file.endsWith(DECK_SUFFIX) && !file.startsWith("."))
    .map((file) => ({ name: file.slice(0, -DECK_SUFFIX.length), path: join(folder, file), place }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Every deck that can be named. An installed deck hides a built-in one that a later release gave the same name. */
export function knownDecks(home: string): Required<DeckLocation>[] {
  const installed = decksIn(join(home, "decks"), "installed");
  const builtIn = decksIn(packagePath("decks"), "built-in");
  return [...builtIn.filter(({ name }) => !installed.some((deck) => deck.name === name)), ...installed];
}

/** Resolves deck arguments, each a name or the path of a deck file. No argument means every known deck. */
export function locateDecks(home: string, wanted: string[]): DeckLocation[] {
  const known = knownDecks(home);
  if (wanted.length === 0) return known;
  return [...new Set(wanted)].map((argument) => {
    const named = known.find(({ name }) => name === argument);
    if (named) return named;
    const stats = statSync(argument, { throwIfNoEntry: false });
    const advice = stats?.isDirectory() ? adviceForFolder(argument) : stats?.isFile() && adviceForFile(argument);
    if (advice) throw new UserError(advice);
    if (stats?.isFile()) return { path: argument, place: "file" };
    const names = known.map(({ name }) => name);
    throw new UserError(
      `${argument}: there is no deck or deck file of this name.${didYouMean(argument, names)} The decks are: ${names.join(", ")}.`,
    );
  });
}

/** Where the deck of this name is installed, or would be. Built-in names are refused: progress is kept by name. */
export function installPath(home: string, name: string): string {
  checkDeckName(name);
  if (knownDecks(home).some((deck) => deck.name === name && deck.place === "built-in")) {
    throw new UserError(`"${name}" is a built-in deck. Choose another name with --name.`, 2);
  }
  return join(home, "decks", name + DECK_SUFFIX);
}
