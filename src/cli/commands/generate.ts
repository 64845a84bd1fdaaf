import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { newDeck, writeDeck } from "../../deck/file.ts";
import { cardOf, LessonMistake } from "../../generate/lessons/cards.ts";
import { readLesson } from "../../generate/lessons/read.ts";
import { userFolders } from "../../system/folders.ts";
import { withJudge } from "../judging.ts";
import { warn } from "../output.ts";

export async function run(paths: string[], options: { out: string; trust?: boolean }): Promise<void> {
  await withJudge({ trust: options.trust, cache: userFolders().cache }, async (judge) => {
    const sections = paths.flatMap(
      (path) => readLesson({ path, file: basename(path), text: readFileSync(path, "utf8") }).sections,
    );
    const results = await Promise.all(
      sections.map((section) =>
        cardOf(section, judge).catch((error) => {
          if (!(error instanceof LessonMistake)) throw error;
          warn(error.message);
          process.exitCode = 1;
          return [];
        }),
      ),
    );
    const cards = results.flat();
    const toolchains = await judge.toolchainNames(cards.flatMap((card) => card.variants.map((v) => v.language)));
    writeDeck(options.out, newDeck({ name: "deck", toolchains, cards }));
  });
}
