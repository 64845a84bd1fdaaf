import { changesBetween, type DeckChanges } from "../deck/changes.ts";
import type { Destination } from "../generate/destination.ts";
import { type Disagreement, type Omission, REASONS } from "../generate/found/left-out.ts";
import type { Generation } from "../generate/generate.ts";
import type { Sources } from "../generate/sources.ts";
import { ANY_LANGUAGE } from "../languages/index.ts";
import { count } from "../text/count.ts";

const EXAMPLES = 3;

export interface GenerateReport extends DeckChanges, Pick<Sources, "skipped" | "guessedEncodings"> {
  deck: string;
  /** Null if there were no cards to write. */
  path: string | null;
  installed: boolean;
  /** Whether an earlier version of the deck was written over. */
  replaced: boolean;
  documents: number;
  cards: number;
  variants: number;
  leftOut: Omission[];
  disagreements: Disagreement[];
}

export function reportOf(
  sources: Sources,
  { deck, leftOut, disagreements }: Generation,
  destination: Destination,
): GenerateReport {
  const isWritten = deck.cards.length > 0;
  const previous = isWritten ? destination.previous : undefined;
  return {
    deck: deck.name,
    path: isWritten ? destination.path : null,
    installed: isWritten && destination.installed,
    replaced: previous !== undefined,
    ...changesBetween(previous, deck),
    documents: sources.documents.length,
    cards: deck.cards.length,
    variants: deck.cards.reduce((sum, { variants }) => sum + variants.length, 0),
    leftOut,
    disagreements,
    skipped: sources.skipped,
    guessedEncodings: sources.guessedEncodings,
  };
}

function leftOutLines(leftOut: Omission[], verbose: boolean): string[] {
  const groups = Object.entries(REASONS)
    .map(([reason, words]) => ({ words, members: leftOut.filter((omission) => omission.reason === reason) }))
    .filter(({ members }) => members.length > 0)
    .sort((a, b) => b.members.length - a.members.length);
  const lines = groups.flatMap(({ words, members }) => [
    `${String(members.length).padStart(6)}  ${words}`,
    ...(verbose ? members : members.slice(0, EXAMPLES)).map(({ file, line, reason, detail }) => {
      return `          ${file}:${line}${detail && reason !== "missing-compiler" ? `: ${detail}` : ""}`;
    }),
  ]);
  const isCut = !verbose && groups.some(({ members }) => members.length > EXAMPLES);
  return [`Left out ${count(leftOut.length, "block")}${isCut ? " (--verbose lists them all)" : ""}:`, ...lines];
}

/** The code pages that were guessed, and what to install for the blocks that had no compiler. */
export function warningsOf({ leftOut, guessedEncodings }: GenerateReport): string[] {
  const guesses = guessedEncodings.map(
    ({ path, encoding }) =>
      `${path}: this is not valid Unicode, so it was read as ${encoding}. To choose, add --encoding.`,
  );
  const advice = leftOut.flatMap(({ reason, detail }) => (reason === "missing-compiler" && detail) || []);
  const flags = leftOut.flatMap(({ detail }) => detail?.match(/add --project .*/) ?? []);
  const hints = flags.map((flag) => `Some blocks import your project's own code. To make cards of them, ${flag}`);
  return [...guesses, ...new Set([...advice, ...hints])];
}

export function shellWord(path: string): string {
  return /^[\w./@+:-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function replacementLine({ added, changed, removed, changedAnswers }: DeckChanges): string {
  const answers = changedAnswers > 0 ? ` (${changedAnswers} with another answer)` : "";
  return `Replaced the earlier deck: ${count(added, "card")} added, ${changed} changed${answers}, ${removed} removed.`;
}

export function deckLines(report: GenerateReport): string[] {
  const { deck, path, installed, cards, variants, documents } = report;
  const made = `Made ${count(cards, "card")} with ${count(variants, "program")} from ${count(documents, "document")}.`;
  const next = installed
    ? `Installed as "${deck}". Next: doesit study ${deck}`
    : `Wrote ${path}. Next: doesit study ${shellWord(path ?? "")}`;
  return path === null ? [] : [made, ...(report.replaced ? [replacementLine(report)] : []), next];
}

/** `result` comes last, so that a long report does not push it off the screen. */
export function summaryOf(
  { leftOut, disagreements, skipped }: GenerateReport,
  verbose: boolean,
  result: string[],
): string {
  const listed = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
  const paragraphs = [
    leftOut.length > 0 ? leftOutLines(leftOut, verbose) : [],
    listed(
      "The compiler disagrees with the documents:",
      disagreements.map(
        ({ file, line, stated, actual }) => `${file}:${line}: said that it ${stated}, but it ${actual}`,
      ),
    ),
    listed(
      `Skipped ${count(skipped.length, "file")}:`,
      skipped.map((file) => `${file.path}: ${file.reason}`),
    ),
    result,
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** Why there is no deck, and what to do. */
export function whyNoCards({ documents, leftOut, skipped }: GenerateReport, paths: string[]): string {
  const where = paths.map((path) => (path === "-" ? "stdin" : path)).join(", ");
  const [unread] = skipped;
  if (documents === 0 && unread) return `${unread.path}: can't read this: ${unread.reason}. No deck was written.`;
  const reasons = [...new Set(leftOut.map(({ reason }) => REASONS[reason]))].join("; ");
  const why = reasons ? `every block was left out (${reasons})` : `there is no ${ANY_LANGUAGE} code`;
  return `${where}: no cards, because ${why}. No deck was written. A card needs a program with something to get wrong.`;
}
