import { readDeck } from "../../deck/file.ts";
import { installFetched } from "../../deck/install.ts";
import { locateDecks } from "../../deck/locate.ts";
import { type Fetched, fetchDecks } from "../../exchange/origin.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { attempt, fail, say } from "../output.ts";

export function run(wanted: string[]): void {
  const { home } = userFolders();
  const origins = new Map<string, Fetched>();
  const updated = new Set<string>();
  for (const { path, place, name } of locateDecks(home, wanted)) {
    attempt(() => {
      const installed = place === "installed" ? readDeck(path) : undefined;
      if (!installed?.origin) {
        if (wanted.length > 0)
          throw new UserError(`${name ?? path}: only a deck from \`doesit decks add\` can be updated.`);
        return;
      }
      const { origin } = installed;
      const fetched = origins.get(origin) ?? fetchDecks(origin);
      if (!origins.has(origin)) fetched.problems.forEach(fail);
      origins.set(origin, fetched);
      const deck = fetched.decks.find((candidate) => candidate.name === installed.name);
      if (!deck)
        throw new UserError(`${name}: ${origin} has no usable deck "${installed.name}" now. Your copy is unchanged.`);
      say(installFetched(home, deck, origin, name));
      updated.add(`${origin} ${deck.name}`);
    });
  }
  if (origins.size === 0 && !process.exitCode)
    say("No deck came from `doesit decks add`, so there is nothing to update.");
  for (const { origin, decks } of wanted.length === 0 ? origins.values() : []) {
    const others = decks.map(({ name }) => name).filter((name) => !updated.has(`${origin} ${name}`));
    if (others.length > 0)
      say(`${origin} also has: ${others.join(", ")}. Run \`doesit decks add\` on it again to install them.`);
  }
}
