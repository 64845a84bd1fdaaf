import { describeOutcome } from "../../deck/outcome.ts";
import type { CodeCard } from "../../deck/schema.ts";
import { CANT_BE_BUILT } from "../../languages/ending.ts";
import type { Judge } from "../../languages/judge.ts";
import type { Language } from "../../languages/language.ts";
import { isUserError } from "../../system/errors.ts";
import type { Part, Thread } from "../read/thread.ts";
import { type Block, type Blocks, blocksOf, withProseOn } from "./blocks.ts";
import { cardOf, kindOf } from "./card.ts";
import type { Finding } from "./finding.ts";
import { twinOf } from "./fixes.ts";
import { shapeId } from "./ids.ts";
import { withMadeTwins } from "./made.ts";
import { narrowed } from "./narrow.ts";
import { type Disagreement, isRejection, type Omission, type Rejection } from "./omission.ts";
import { Passages } from "./passages.ts";
import { select } from "./select.ts";
import { Trial } from "./trial.ts";
import { withoutPlain } from "./worth.ts";

/** What one thread gives. Its cards' ids are not yet unique. */
export interface Harvest {
  path: string;
  cards: CodeCard[];
  omissions: Omission[];
  disagreements: Disagreement[];
}

interface Crop extends Pick<Harvest, "cards" | "disagreements"> {
  rejected: Map<Part, Rejection>;
}

async function cropOf(thread: Thread, language: Language, all: Block[], judge: Judge): Promise<Crop> {
  const blocks = all.filter((block) => block.language === language);
  const reader = await language.openReader();
  const trial = new Trial(thread, blocks, reader, judge);
  const passages = new Passages(withProseOn(language, thread, all), language.rules.myths);
  const found: Finding[] = [];
  const rejected = new Map<Part, Rejection>();
  for (const block of blocks) {
    for (const result of await trial.findingsOf(block)) {
      if (isRejection(result)) rejected.set(block.part, result);
      else found.push(...(await narrowed(result, trial, passages)));
    }
  }
  const scans = blocks.map(({ code }) => reader.scan(code));
  // A source file's only prose is its comments.
  const comments = scans.flatMap((scan) => scan.comments.map(({ text }) => text)).join(" ");
  const explained = found.map((finding) => {
    const each = passages.explain(finding, twinOf(finding, found));
    return thread.standalone ? { ...each, passage: comments } : each;
  });
  const selection = select(explained, thread);
  const full = await withMadeTwins(selection, trial, passages);
  const isAnswered = thread.parts.some(({ asked }) => asked);
  const groups = full.map((group) => withoutPlain(group, isAnswered)).filter((group) => group.length > 0);
  for (const { block } of full.flat()) rejected.set(block.part, { reason: "filler" });
  for (const [{ block }, rejection] of selection.rejected) {
    if (!rejected.has(block.part)) rejected.set(block.part, rejection);
  }
  for (const { block } of groups.flat()) rejected.delete(block.part);
  const id = shapeId(language.name, scans);
  const cards = groups.map((group, index) =>
    cardOf(index === 0 ? id : `${id}-${kindOf(group)}`, group, thread, passages, judge),
  );
  const disagreements = trial.disagreements.map(({ block, stated = "", outcome }) => ({
    file: thread.place.path,
    line: block.part.line,
    stated,
    actual: describeOutcome(outcome),
  }));
  return { cards: await Promise.all(cards), disagreements, rejected };
}

/** The crop of blocks whose compiler is missing. Undefined if it is there. */
async function withoutCompiler({ name }: Language, blocks: Block[], judge: Judge): Promise<Crop | undefined> {
  try {
    await judge.toolchain(name);
    return undefined;
  } catch (error) {
    if (!isUserError(error)) throw error;
    const rejection: Rejection = { reason: "missing-compiler", detail: error.message };
    return { cards: [], disagreements: [], rejected: new Map(blocks.map(({ part }) => [part, rejection])) };
  }
}

async function harvestAfresh(thread: Thread, { blocks, rejected }: Blocks, judge: Judge): Promise<Harvest> {
  const { path } = thread.place;
  const crops: Crop[] = [{ cards: [], disagreements: [], rejected }];
  for (const language of new Set(blocks.map((block) => block.language))) {
    const own = blocks.filter((block) => block.language === language);
    crops.push((await withoutCompiler(language, own, judge)) ?? (await cropOf(thread, language, blocks, judge)));
  }
  return {
    path,
    cards: crops.flatMap(({ cards }) => cards),
    omissions: crops.flatMap((crop) => [...crop.rejected].map(([{ line }, why]) => ({ file: path, line, ...why }))),
    disagreements: crops.flatMap(({ disagreements }) => disagreements),
  };
}

/** Makes the cards of one thread, and accounts for each block that is in none. */
export function harvest(thread: Thread, judge: Judge): Promise<Harvest> {
  const found = blocksOf(thread);
  const work = (): Promise<Harvest> => harvestAfresh(thread, found, judge);
  const languages = found.blocks.map(({ language }) => language.name);
  // A failure of the machine must be tried again next time.
  const isLasting = ({ omissions }: Harvest): boolean =>
    !omissions.some(({ detail }) => detail?.includes(CANT_BE_BUILT));
  return languages.length > 0 ? judge.remember(languages, thread, work, isLasting) : work();
}
