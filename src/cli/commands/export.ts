import { exportDecks, exportHistory } from "../../exchange/export.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { count } from "../../text/count.ts";
import { openProgress } from "../library.ts";
import { say, warn } from "../output.ts";

export async function run(decks: string[], { out, history }: { out?: string; history?: boolean }): Promise<void> {
  if (!out) throw new UserError(`Say where to write, as in --out ${history ? "reviews.csv" : "cards.apkg"}.`, 2);
  const { home } = userFolders();
  const written = history
    ? count(exportHistory(home, decks, out, openProgress().pastReviews()), "review")
    : count(await exportDecks(home, decks, out, Date.now(), warn), "note");
  say(`Wrote ${written} to ${out}.`);
}
