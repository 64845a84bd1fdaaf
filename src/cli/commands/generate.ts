import { keepNoteNumbers } from "../../deck/exported-notes.ts";
import { writeDeck } from "../../deck/file.ts";
import { destinationOf } from "../../generate/destination.ts";
import { generate } from "../../generate/generate.ts";
import { readSources } from "../../generate/sources.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { reportOf, summaryOf, warningsOf, whyNoCards } from "../generate-report.ts";
import { withJudge } from "../judging.ts";
import { say, sayJson, warn } from "../output.ts";
import { withProgressBar } from "../progress-bar.ts";

interface Options {
  name?: string;
  out?: string;
  encoding?: string;
  verbose?: boolean;
  trust?: boolean;
  json?: boolean;
}

export async function run(paths: string[], options: Options): Promise<void> {
  const { home, cache } = userFolders();
  const destination = destinationOf(home, paths, options);
  const sources = await readSources(paths, options.encoding);
  const generation = await withJudge({ trust: options.trust, cache }, (judge) =>
    withProgressBar("Judging", (show) => generate(sources, destination, judge, show)),
  );
  const report = reportOf(sources, generation, destination);
  const { previous, name } = destination;
  if (report.path && previous) keepNoteNumbers(home, name, previous, generation.deck);
  if (report.path) writeDeck(report.path, generation.deck);
  const summary = summaryOf(report, options.verbose === true);
  if (options.json) sayJson(report);
  else if (summary) say(summary);
  for (const warning of warningsOf(report)) warn(warning);
  if (!report.path) throw new UserError(whyNoCards(report, paths));
}
