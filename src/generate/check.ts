import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { readDeck } from "../deck/file.ts";
import { DECK_SUFFIX } from "../deck/format.ts";
import { type DeckLocation, knownDecks, locateDecks } from "../deck/locate.ts";
import { answerOf, blamedLines } from "../deck/outcome.ts";
import type { Deck, Outcome, Source } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";
import type { Verdict } from "../languages/language.ts";
import { isUserError, UserError } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import { DocumentsDigest, readDocument } from "./document.ts";
import { type ShowProgress, Tally } from "./tally.ts";
import { walk } from "./walk.ts";

export interface DeckFile {
  path: string;
  place: DeckLocation["place"];
  deck: Deck;
}

/** A variant whose answer no longer holds. */
export interface Change {
  card: string;
  /** Counted from 0. */
  variant: number;
  languageVersion: string;
  source: Source;
  was: Outcome;
  now: Verdict;
}

export interface DeckCheck {
  deck: string;
  path: string;
  programs: number;
  changes: Change[];
  /** Variants that WebAssembly can't judge. Their answers may well hold. */
  unjudged: Change[];
  /** How the deck stands against its documents. "unknown" if it names none. */
  documents: "fresh" | "stale" | "missing" | "unknown";
}

function deckFilesIn(folder: string): DeckLocation[] {
  const names = namesIn(folder).filter((name) => name.endsWith(DECK_SUFFIX) && !name.startsWith("."));
  return names.map((name) => ({ path: join(folder, name), place: "file" }));
}

function locate(home: string, argument: string): DeckLocation[] {
  const isFolder = statSync(argument, { throwIfNoEntry: false })?.isDirectory();
  const inside = isFolder ? deckFilesIn(argument) : [];
  if (inside.length > 0) return inside;
  if (isFolder && !knownDecks(home).some(({ name }) => name === argument)) {
    throw new UserError(
      `${argument}: this folder has no *${DECK_SUFFIX} file. Make one with \`doesit generate --out\`.`,
    );
  }
  return locateDecks(home, [argument]);
}

/** A folder means its deck files. No argument means those of the current folder, or failing that every known deck. */
export function decksToCheck(home: string, wanted: string[]): DeckFile[] {
  const named = wanted.length > 0 ? [...new Set(wanted)].flatMap((name) => locate(home, name)) : deckFilesIn(".");
  return (named.length > 0 ? named : knownDecks(home)).map(({ path, place }) => ({
    path,
    place,
    deck: readDeck(path),
  }));
}

async function freshnessOf({ path, place, deck: { documents } }: DeckFile): Promise<DeckCheck["documents"]> {
  // An installed deck has left its documents behind.
  if (!documents?.paths.length || place === "installed") return "unknown";
  const digest = new DocumentsDigest();
  try {
    for (const found of walk(documents.paths.map((relative) => join(dirname(path), relative))).places) {
      const document = await readDocument(found);
      if (!("reason" in document)) digest.add(document);
    }
  } catch (error) {
    if (isUserError(error)) return "missing";
    throw error;
  }
  return digest.value() === documents.digest ? "fresh" : "stale";
}

/** Messages are left out of the comparison: compilers reword them. */
function holds(was: Outcome, now: Verdict): boolean {
  const gist = (outcome: Outcome): string =>
    JSON.stringify([answerOf(outcome), blamedLines(outcome), outcome.type === "panics" && outcome.output]);
  return now.type !== "no-outcome" && gist(was) === gist(now);
}

/** WebAssembly is slower than a native run and lays memory out otherwise, so passing those limits proves no change. */
function isBeyondWebAssembly(now: Verdict): boolean {
  return now.type === "no-outcome" && ["platform", "endless", "memory"].includes(now.reason);
}

type Findings = Pick<DeckCheck, "changes" | "unjudged">;

async function checkDeck(file: DeckFile, judge: Judge, tally: Tally): Promise<DeckCheck> {
  const { name, cards } = file.deck;
  const results = await tally.map(cards, async (card) => {
    if (card.kind !== "compiles" && card.kind !== "prints") return [];
    const claims = card.variants.flatMap((variant, index) =>
      [variant, ...(variant.older ? [{ ...variant, ...variant.older }] : [])].map((claim) => ({ claim, index })),
    );
    const verdicts = claims.map(async ({ claim, index }): Promise<[keyof Findings, Change][]> => {
      const { languageVersion, outcome: was, source = card.source } = claim;
      const now = await judge.verdict(claim, card.kind);
      if (holds(was, now)) return [];
      const finding = judge.runsInWebAssembly(claim.language) && isBeyondWebAssembly(now) ? "unjudged" : "changes";
      return [[finding, { card: card.id, variant: index, languageVersion, source, was, now }]];
    });
    return (await Promise.all(verdicts)).flat();
  });
  const findings: Findings = { changes: [], unjudged: [] };
  for (const [finding, change] of results.flat()) findings[finding].push(change);
  const programs = cards.reduce((sum, card) => sum + card.variants.length, 0);
  return { deck: name, path: file.path, programs, ...findings, documents: await freshnessOf(file) };
}

/** Judges every variant again, and what each says of an older version. */
export function checkDecks(files: DeckFile[], judge: Judge, show: ShowProgress): Promise<DeckCheck[]> {
  const tally = new Tally(files.flatMap(({ deck }) => deck.cards).length, show);
  return Promise.all(files.map((file) => checkDeck(file, judge, tally)));
}

export function passes({ changes, documents }: DeckCheck, mustBeFresh: boolean): boolean {
  return changes.length === 0 && !(mustBeFresh && (documents === "stale" || documents === "missing"));
}
