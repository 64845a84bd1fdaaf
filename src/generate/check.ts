import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { readDeck } from "../deck/file.ts";
import { DECK_SUFFIX } from "../deck/format.ts";
import { type DeckLocation, knownDecks, locateDecks } from "../deck/locate.ts";
import { answerOf, blamedLines } from "../deck/outcome.ts";
import type { Deck, LanguageName, Outcome, Source, Variant } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";
import type { Program, Verdict } from "../languages/language.ts";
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
  language: LanguageName;
  languageVersion: string;
  source: Source;
  was: Outcome;
  now: Verdict;
  /** The version that judged it, if that is another. */
  judgedUnder?: string;
}

export interface DeckCheck {
  deck: string;
  path: string;
  programs: number;
  changes: Change[];
  /** Variants that WebAssembly can't judge, or whose version is not installed. Their answers may well hold. */
  unjudged: Change[];
  /** How the deck stands against its documents. "unknown" if it names none. */
  documents: "fresh" | "stale" | "missing" | "unknown";
  /** The signatures or doc comments that it shows are no longer its project's. */
  staleDeclarations?: true;
  /** Why none of it was judged: its project is not to be had. */
  unchecked?: string;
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

function programsIn({ cards }: Deck): number {
  return cards.reduce((sum, card) => sum + card.variants.length, 0);
}

export function uncheckedDeck({ path, deck }: DeckFile, unchecked: string): DeckCheck {
  const programs = programsIn(deck);
  return { deck: deck.name, path, programs, changes: [], unjudged: [], documents: "unknown", unchecked };
}

/** A program that took its version from the project is judged under the one that the project has now. */
async function asOfToday(program: Program, { project }: Deck, judge: Judge): Promise<Program> {
  if (project?.languageVersions?.[program.language] !== program.languageVersion) return program;
  return { ...program, languageVersion: (await judge.toolchain(program.language)).languageVersion };
}

async function hasStaleDeclarations({ cards }: Deck, judge: Judge): Promise<boolean> {
  const variants = judge.project ? cards.flatMap((card): Variant[] => card.variants) : [];
  const now = await Promise.all(variants.map((variant) => judge.declarationsOf(variant)));
  return variants.some(({ declarations }, index) => JSON.stringify(declarations) !== JSON.stringify(now[index]));
}

async function checkDeck(file: DeckFile, judge: Judge, tally: Tally): Promise<DeckCheck> {
  const { name, cards } = file.deck;
  const results = await tally.map(cards, async (card) => {
    if (card.kind !== "compiles" && card.kind !== "prints") return [];
    const claims = card.variants.flatMap((variant, index) =>
      [variant, ...(variant.older ? [{ ...variant, ...variant.older }] : [])].map((claim) => ({ claim, index })),
    );
    const verdicts = claims.map(async ({ claim, index }): Promise<[keyof Findings, Change][]> => {
      const { languageVersion, outcome: was } = claim;
      const source = { ...(claim.source ?? card.source), lesson: card.source.lesson };
      const meant = await asOfToday(claim, file.deck, judge);
      const program = await judge.runnable(meant);
      const now = await judge.verdict(program, card.kind);
      if (holds(was, now)) return [];
      const isInDoubt = program !== meant || (judge.runsInWebAssembly(claim.language) && isBeyondWebAssembly(now));
      const judgedUnder = program.languageVersion === languageVersion ? undefined : program.languageVersion;
      return [
        [
          isInDoubt ? "unjudged" : "changes",
          { card: card.id, variant: index, language: claim.language, languageVersion, source, was, now, judgedUnder },
        ],
      ];
    });
    return (await Promise.all(verdicts)).flat();
  });
  const findings: Findings = { changes: [], unjudged: [] };
  for (const [finding, change] of results.flat()) findings[finding].push(change);
  const programs = programsIn(file.deck);
  const staleDeclarations = (await hasStaleDeclarations(file.deck, judge)) || undefined;
  return { deck: name, path: file.path, programs, ...findings, documents: await freshnessOf(file), staleDeclarations };
}

/** Judges every variant again, and what each says of an older version. */
export function checkDecks(files: DeckFile[], judge: Judge, show: ShowProgress): Promise<DeckCheck[]> {
  const tally = new Tally(files.flatMap(({ deck }) => deck.cards).length, show);
  return Promise.all(files.map((file) => checkDeck(file, judge, tally)));
}

export function passes({ changes, documents, staleDeclarations, unchecked }: DeckCheck, mustBeFresh: boolean): boolean {
  const isStale = documents === "stale" || documents === "missing" || staleDeclarations;
  return changes.length === 0 && !unchecked && !(mustBeFresh && isStale);
}
