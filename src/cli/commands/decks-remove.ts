import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { DECK_SUFFIX } from "../../deck/format.ts";
import { locateDecks } from "../../deck/locate.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { say } from "../output.ts";

/** An imported deck may be the only copy of its cards, so the file is moved rather than deleted. */
export function run(wanted: string[]): void {
  const { home } = userFolders();
  const decks = locateDecks(home, wanted);
  const other = decks.find(({ place }) => place !== "installed");
  if (other) {
    const name = other.name ?? other.path;
    throw new UserError(`${name}: only an installed deck can be removed. To pause a deck, press p on the home screen.`);
  }
  mkdirSync(join(home, "removed"), { recursive: true });
  for (const { path, name } of decks) {
    const kept = join(home, "removed", `${name}.${Date.now()}${DECK_SUFFIX}`);
    renameSync(path, kept);
    say(`${name}: removed. Your progress is kept, and the deck's file is now ${kept}.`);
  }
}
