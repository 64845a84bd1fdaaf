import { existsSync } from "node:fs";
import { keepNoteNumbers } from "../../deck/exported-notes.ts";
import { writeDeck } from "../../deck/file.ts";
import type { Deck } from "../../deck/schema.ts";
import { type Destination, destinationOf } from "../../generate/destination.ts";
import { standingIn } from "../../generate/drafts/curation.ts";
import { checkDraftFolder, draft } from "../../generate/drafts/draft.ts";
import { ledgerPath } from "../../generate/drafts/ledger.ts";
import { projectFor, recordProject } from "../../generate/drafts/project.ts";
import { generate } from "../../generate/generate.ts";
import { lessonsIn } from "../../generate/lessons/file.ts";
import { idOf } from "../../generate/lessons/read.ts";
import { ownLessons } from "../../generate/own/lessons.ts";
import { rememberProject } from "../../generate/project-link.ts";
import { readSources, type Sources } from "../../generate/sources.ts";
import { languageNamed } from "../../languages/index.ts";
import type { Judge } from "../../languages/judge.ts";
import type { ProjectPlace } from "../../languages/project.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { count } from "../../text/count.ts";
import { type DraftsReport, draftLines } from "../draft-report.ts";
import { deckLines, type GenerateReport, reportOf, summaryOf, warningsOf, whyNoCards } from "../generate-report.ts";
import { withJudge } from "../judging.ts";
import { say, sayJson, warn } from "../output.ts";
import { withProgressBar } from "../progress-bar.ts";

interface Options {
  name?: string;
  out?: string;
  draft?: string;
  project?: string;
  language?: string[];
  encoding?: string;
  verbose?: boolean;
  trust?: boolean;
  json?: boolean;
}

const LEAVING_OUT = "Go needs neither: `--language go` leaves the other languages out of found documents.";

async function sourcesFor(paths: string[], options: Options, project: ProjectPlace | undefined): Promise<Sources> {
  const wanted = options.language?.map((name) => languageNamed(name).name);
  const sources = await readSources(paths, options.encoding, project);
  return wanted ? { ...sources, found: sources.found.map((section) => ({ ...section, wanted })) } : sources;
}

function warnOfAdded(folder: string, { cards }: Deck): void {
  const added = lessonsIn(folder).flatMap(({ sections }) => sections.map(idOf));
  const left = added.filter((id) => !cards.some((card) => card.id === id)).length;
  if (left > 0) warn(`This leaves out ${count(left, "card")} from \`doesit add\`. For those, name ${folder} too.`);
}

async function makeDeck(sources: Sources, destination: Destination, judge: Judge): Promise<GenerateReport> {
  const { home } = userFolders();
  const generation = await withProgressBar("Judging", (show) => generate(sources, destination, judge, show));
  const report = reportOf(sources, generation, destination);
  if (!report.path) return report;
  if (destination.previous) keepNoteNumbers(home, destination.name, destination.previous, generation.deck);
  writeDeck(report.path, generation.deck);
  rememberProject(home, report.path, judge.project);
  if (destination.installed) warnOfAdded(ownLessons(home, destination.name), generation.deck);
  return report;
}

function tell(report: GenerateReport, result: string[], { json, verbose }: Options): void {
  const summary = summaryOf(report, verbose === true, result);
  if (json) sayJson(report);
  else if (summary) say(summary);
  for (const warning of warningsOf(report)) warn(warning);
}

async function runDeck(paths: string[], options: Options): Promise<void> {
  const { home, cache } = userFolders();
  const destination = destinationOf(home, paths, options);
  const project = projectFor(home, options.project, paths);
  // Drafts already hold those of the project's examples that were wanted.
  const areDrafts = paths.every((path) => existsSync(ledgerPath(path)));
  const sources = await sourcesFor(paths, options, areDrafts ? undefined : project);
  const report = await withJudge({ trust: options.trust, cache, project, otherWay: LEAVING_OUT }, (judge) =>
    makeDeck(sources, destination, judge),
  );
  tell(report, deckLines(report), options);
  if (!report.path) throw new UserError(whyNoCards(report, paths));
}

/** With `--name` or `--out`, that deck lends the drafts its ids, and is then made again from the folder. */
async function runDraft(paths: string[], folder: string, options: Options): Promise<void> {
  const { home, cache } = userFolders();
  checkDraftFolder(folder, paths);
  const destination = (options.name ?? options.out) === undefined ? undefined : destinationOf(home, [folder], options);
  const project = projectFor(home, options.project, [folder]);
  const sources = await sourcesFor(paths, options, project);
  await withJudge({ trust: options.trust, cache, project, otherWay: LEAVING_OUT }, async (judge) => {
    const earlier = destination?.previous?.cards ?? [];
    const { generation, added, lessons } = await withProgressBar("Judging", (show) =>
      draft(sources, folder, earlier, judge, show),
    );
    const found = reportOf(sources, generation, { name: "drafts", path: folder, installed: false, documentPaths: [] });
    const standing = standingIn(folder);
    const drafts: DraftsReport = { folder, added: added.length, lessons, ...standing };
    const isEmpty = found.cards === 0 && Object.values(standing).every((amount) => amount === 0);
    if (!isEmpty) recordProject(home, folder, project);
    const hasCards = standing.kept + standing.waiting > 0;
    const made = destination && hasCards ? await makeDeck(await readSources([folder]), destination, judge) : undefined;
    const { leftOut, disagreements, skipped, guessedEncodings } = found;
    const report = { ...(made ?? { ...found, path: null }), leftOut, disagreements, skipped, guessedEncodings, drafts };
    const result = [...(made ? deckLines(made) : []), ...draftLines(drafts, sources.sections.length)];
    tell(report, isEmpty ? [] : result, options);
    if (isEmpty && sources.sections.length > 0) {
      throw new UserError(`${paths.join(", ")}: these are lessons already, so there is nothing to draft.`);
    }
    if (isEmpty) throw new UserError(whyNoCards(found, paths).replace("No deck was", "No drafts were"));
  });
}

export function run(paths: string[], options: Options): Promise<void> {
  return options.draft === undefined ? runDeck(paths, options) : runDraft(paths, options.draft, options);
}
