import { installFetched } from "../../deck/install.ts";
import { fetchDecks } from "../../exchange/origin.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { attempt, fail, say } from "../output.ts";

export function run(source: string, { name }: { name?: string }): void {
  const { origin, decks, problems } = fetchDecks(source);
  if (name !== undefined && decks.length > 1) {
    throw new UserError(
      `${source}: this holds ${decks.length} decks, and --name renames one. Give that deck's file.`,
      2,
    );
  }
  problems.forEach(fail);
  for (const deck of decks) attempt(() => say(installFetched(userFolders().home, deck, origin, name)));
  if (!process.exitCode) say("Run `doesit` to study.");
}
