/** Takes one section through the steps that follow reading: programs, twins and cards. */
import type { CodeCard } from "../../deck/schema.ts";
import { CANT_BE_BUILT } from "../../languages/ending.ts";
import type { Judge } from "../../languages/judge.ts";
import { isUserError } from "../../system/errors.ts";
import { groupBy } from "../../system/group.ts";
import { type Grouping, groupsOf } from "./cards/groups.ts";
import { shapeId } from "./cards/ids.ts";
import { cardOf } from "./cards/index.ts";
import type { Group } from "./cards/member.ts";
import type { Disagreement, Omission, Rejection } from "./left-out.ts";
import type { Found } from "./programs/found.ts";
import { programsOf } from "./programs/index.ts";
import { type Block, type Blocks, blocksOf } from "./read/blocks.ts";
import type { Section } from "./read/section.ts";
import { focusedFamilyOf } from "./twins/focus.ts";
import type { Family } from "./twins/index.ts";

/** What one section gives. Its cards' ids are not yet unique. */
export interface Yield {
  path: string;
  cards: { card: CodeCard; restsOn?: Group["restsOn"] }[];
  omissions: Omission[];
  disagreements: Disagreement[];
}

/** Why a sound program is in no card. */
function reasonFor(found: Found, { unexplained, fit }: Grouping): Rejection {
  if (unexplained.has(found)) return { reason: "unexplained" };
  return fit.has(found) ? { reason: "repeat" } : (found.unaskable ?? { reason: "filler" });
}

async function addCards(blocks: Block[], judge: Judge, into: Yield): Promise<Map<Block, Rejection>> {
  const { programs, rejected, disagreements, trials } = await programsOf(blocks, judge);
  const families: Family[] = [];
  for (const [block, trial] of trials) {
    for (const found of programs.filter((each) => each.block === block)) {
      families.push(await focusedFamilyOf(found, trial));
    }
  }
  const grouping = groupsOf(families);
  const id = shapeId(blocks);
  const shown = new Set<number | undefined>();
  for (const group of grouping.groups) {
    const card = await cardOf(group, judge);
    if (!card) for (const { found } of group.members) grouping.unexplained.add(found);
    else
      into.cards.push({ card: { id: shown.size === 0 ? id : `${id}-${card.kind}`, ...card }, restsOn: group.restsOn });
    for (const { source } of card?.variants ?? []) shown.add(source?.line);
  }
  into.disagreements.push(...disagreements);
  const left = blocks.filter(({ part }) => !shown.has(part.line));
  return new Map(
    left.map((block) => {
      const own = families
        .map(({ base }) => base)
        .filter((found) => found.block === block && found.origin !== "applied");
      const reasons = own.map((found) => reasonFor(found, grouping));
      const telling = reasons.find(({ reason }) => reason !== "filler");
      return [block, telling ?? rejected.get(block) ?? { reason: "filler" }];
    }),
  );
}

async function missingCompiler([first]: Block[], judge: Judge): Promise<Rejection | undefined> {
  try {
    if (first) await judge.toolchain(first.language.name);
    return undefined;
  } catch (error) {
    if (isUserError(error)) return { reason: "missing-compiler", detail: error.message };
    throw error;
  }
}

async function yieldOf({ place: { path } }: Section, { blocks, rejected }: Blocks, judge: Judge): Promise<Yield> {
  const result: Yield = { path, cards: [], omissions: [], disagreements: [] };
  for (const own of groupBy(blocks, ({ language }) => language).values()) {
    const missing = await missingCompiler(own, judge);
    const left = missing ? own.map((block) => [block, missing] as const) : await addCards(own, judge, result);
    for (const [{ part }, rejection] of left) rejected.set(part, rejection);
  }
  return { ...result, omissions: [...rejected].map(([{ line }, why]) => ({ file: path, line, ...why })) };
}

/** Makes the cards of one section, and accounts for each block that is in none. */
export async function cardsFrom(section: Section, judge: Judge): Promise<Yield> {
  const found = await blocksOf(section);
  const work = (): Promise<Yield> => yieldOf(section, found, judge);
  const languages = found.blocks.map(({ language }) => language.name);
  // A failure of the machine must be tried again next time.
  const isLasting = ({ omissions }: Yield): boolean => !omissions.some(({ detail }) => detail?.includes(CANT_BE_BUILT));
  return languages.length > 0 ? judge.remember(languages, section, work, isLasting) : work();
}
