/** Gathers a section's programs into groups that each make one point. No program is in two. */
import { answerOf } from "../../../deck/outcome.ts";
import { type Found, failsToCompile } from "../programs/found.ts";
import type { Family } from "../twins/index.ts";
import { failureGroup } from "./failures.ts";
import type { Group, Member } from "./member.ts";
import { isAsked, trapGroup } from "./traps.ts";

const MOST_VARIANTS = 6;
const MOST_WITH_ONE_ANSWER = 3;

/** Two groups of a section that rest on one rule are one card. */
function merged(groups: Group[]): Group[] {
  const cards: Group[] = [];
  for (const group of groups) {
    const rule = group.members[0]?.rule;
    const isQuiz = ({ members }: Group): boolean => members[0]?.found.block.span.isAsked === true;
    const home = cards.find(
      (card) =>
        rule && card.members[0]?.rule === rule && card.about === group.about && !(isQuiz(card) && isQuiz(group)),
    );
    if (!home) cards.push(group);
    else if (home.members.length + 2 <= MOST_VARIANTS) {
      home.members.push(...group.members);
      home.restsOn &&= group.restsOn;
    }
  }
  return cards;
}

function distinct({ members, ...group }: Group): Group {
  const codes = members.map(({ found }) => found.program.code);
  const kept = members.filter(({ found }, index) => codes.indexOf(found.program.code) === index);
  // One answer may not swamp the others.
  const isSpare = ({ found }: Member, index: number): boolean =>
    kept.slice(0, index).filter((other) => answerOf(other.found.diagnosis) === answerOf(found.diagnosis)).length >=
    MOST_WITH_ONE_ANSWER;
  return { ...group, members: kept.filter((member, index) => !isSpare(member, index)).slice(0, MOST_VARIANTS) };
}

export interface Grouping {
  /** Those that fail to compile first. */
  groups: Group[];
  /** Programs that show a trap, and that nothing explains. */
  unexplained: Set<Found>;
  /** Programs that were fit for a card, whether or not one had room. */
  fit: Set<Found>;
}

export function groupsOf(families: Family[]): Grouping {
  const groups: Group[] = [];
  const unexplained = new Set<Found>();
  const fit = new Set<Found>();
  const rank = ({ base }: Family): number => (failsToCompile(base) ? 0 : base.rule || isAsked(base) ? 1 : 2);
  for (const family of families.toSorted((a, b) => rank(a) - rank(b))) {
    if (fit.has(family.base)) continue;
    const free = families.filter((other) => other !== family && !fit.has(other.base));
    const group = failsToCompile(family.base) ? failureGroup(family, free) : trapGroup(family, free);
    if (group?.members.length === 0) unexplained.add(family.base);
    else if (group) groups.push(group);
    for (const { found } of group?.members ?? []) fit.add(found);
  }
  return { groups: merged(groups).map(distinct), unexplained, fit };
}
