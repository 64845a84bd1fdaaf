import {
  checkDecks,
  type DeckCheck,
  type DeckFile,
  decksToCheck,
  passes,
  uncheckedDeck,
} from "../../generate/check.ts";
import { projectOfDeck } from "../../generate/deck-project.ts";
import type { ProjectPlace } from "../../languages/project.ts";
import { namedProject } from "../../languages/project-place.ts";
import { isUserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { groupBy } from "../../system/group.ts";
import { checkReport, freshnessWarning } from "../check-report.ts";
import { withJudge } from "../judging.ts";
import { fail, say, sayJson, warn } from "../output.ts";
import { withProgressBar } from "../progress-bar.ts";

interface Options {
  fresh?: boolean;
  project?: string;
  trust?: boolean;
  json?: boolean;
}

/** The decks that share a project are checked together, so that it is built once. */
async function checkAll(home: string, files: DeckFile[], options: Options): Promise<DeckCheck[]> {
  const named = namedProject(options.project);
  const checks = new Map<DeckFile, DeckCheck | undefined>(files.map((file) => [file, undefined]));
  const placed = files.flatMap((file): { file: DeckFile; project?: ProjectPlace }[] => {
    try {
      return [{ file, project: file.deck.project && (named ?? projectOfDeck(home, file.path, file.deck)) }];
    } catch (error) {
      if (!isUserError(error)) throw error;
      checks.set(file, uncheckedDeck(file, error.message));
      return [];
    }
  });
  for (const group of groupBy(placed, ({ project }) => JSON.stringify(project)).values()) {
    const together = group.map(({ file }) => file);
    const results = await withJudge({ trust: options.trust, project: group[0]?.project }, (judge) =>
      withProgressBar("Checking", (show) => checkDecks(together, judge, show)),
    );
    for (const [index, file] of together.entries()) checks.set(file, results[index]);
  }
  return [...checks.values()].filter((check) => check !== undefined);
}

export async function run(decks: string[], options: Options): Promise<void> {
  const { home } = userFolders();
  const files = decksToCheck(home, decks);
  const checks = await checkAll(home, files, options);
  // Nobody asked for an added deck in particular, and its project is for those who keep it to check.
  const isExcused = ({ unchecked }: DeckCheck, index: number): boolean =>
    unchecked !== undefined && decks.length === 0 && files[index]?.place === "installed";
  const ok = checks.every((check, index) => passes(check, options.fresh === true) || isExcused(check, index));
  for (const warning of checks.map(freshnessWarning)) if (warning) warn(warning);
  if (options.json) sayJson({ ok, decks: checks });
  else for (const check of checks) say(checkReport(check));
  if (!ok) fail("the check failed; see above.");
}
