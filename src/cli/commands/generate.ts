import { writeDeck } from "../../deck/file.ts";
import { destinationOf } from "../../generate/destination.ts";
import { generate } from "../../generate/generate.ts";
import { userFolders } from "../../system/folders.ts";
import { count } from "../../text/count.ts";
import { withJudge } from "../judging.ts";
import { say } from "../output.ts";
import { withProgressBar } from "../progress-bar.ts";

export async function run(paths: string[], options: { name?: string; out?: string; trust?: boolean }): Promise<void> {
  const { home, cache } = userFolders();
  const destination = destinationOf(home, paths, options);
  const deck = await withJudge({ trust: options.trust, cache }, (judge) =>
    withProgressBar("Judging", (show) => generate(paths, destination, judge, show)),
  );
  writeDeck(destination.path, deck);
  say(`Made ${count(deck.cards.length, "card")}: ${destination.path}`);
}
