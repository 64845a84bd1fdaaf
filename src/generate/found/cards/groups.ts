/** Gathers a section's programs into groups that each make one point. A group needs evidence of a trap. */
import { answerOf } from "../../../deck/outcome.ts";
import type { NamedRule } from "../../../languages/rules/rule.ts";
import { lengthOf } from "../programs/fairness.ts";
import { blamedText, type Found, failsToCompile } from "../programs/found.ts";
import { endsOtherwise, isFixOf, onlyLacks } from "../twins/document-twins.ts";
import type { Family, Twin } from "../twins/index.ts";
import { passageOf } from "./passages.ts";

/** A program of a card, with all that can explain it. */
export interface Member {
  found: Found;
  /** The rule that is proved of it. */
  rule?: NamedRule;
  /** That rule, as it bears on this program. */
  reason?: string;
  /** A program with another answer, to set it against. */
  contrast?: Found;
  /** What the document says of it. */
  passage: string;
}

export interface Group {
  members: Member[];
  /** Whether its answers differ in compiling, or in what a run does. */
  about: "compiling" | "running";
  /** The rule whose twin alone makes it a card. `isSlight` if the document is not about that, or the rule is everyday. */
  restsOn?: { rule: string; isSlight: boolean };
}

const MOST_VARIANTS = 6;
const MOST_FIXES = 2;
/** In a longer program, a trap that the document is not about is a needle in a haystack. */
const MOST_OFF_TOPIC_LINES = 14;

function isOfOutput({ expects }: Twin): boolean {
  return expects !== "fails" && expects !== "compiles";
}

function madeMember({ found, rule, after }: Twin, base: Found): Member {
  return { found, rule, reason: after, contrast: base, passage: "" };
}

function ownMember(base: Found, twin: Twin | undefined, contrast = twin?.found): Member {
  const rule = twin?.rule ?? base.rule;
  return { found: base, rule, reason: twin?.before, contrast, passage: passageOf(base, rule) };
}

function isExplained({ rule, passage, found }: Member): boolean {
  return rule !== undefined || passage !== "" || found.stated !== undefined;
}

function failureGroup({ base, twins }: Family, others: Family[]): Group {
  const fixes = others.filter((other) => isFixOf(other.base, base));
  // Where a rule can mend the line, that teaches more than the line's absence does.
  const kept = fixes.filter((fix) => !onlyLacks(fix.base, base) || twins.length < MOST_FIXES).slice(0, MOST_FIXES);
  const lead = ownMember(base, twins[0]);
  const isLeads = (rule: NamedRule): boolean => rule === lead.rule || rule === base.rule;
  const fixMembers = kept.map(({ base: fix, twins: own }): Member => {
    const made = twins.find(({ found }) => found.program.code === fix.program.code);
    const undoing = own.find(({ rule }) => isLeads(rule));
    const rule = made?.rule ?? undoing?.rule ?? lead.rule;
    const passage = fix.block === base.block ? "" : passageOf(fix, rule);
    return { found: fix, rule, reason: made?.after ?? undoing?.before, contrast: base, passage };
  });
  const mends = twins.filter(({ found }) => found.diagnosis.type !== "panics").map((twin) => madeMember(twin, base));
  // A fix may break in a second way, by the same rule.
  const breakages = kept.flatMap((fix) =>
    fix.twins
      .filter(({ rule, found }) => isLeads(rule) && blamedText(found).join() !== blamedText(base).join())
      .map((twin) => madeMember(twin, fix.base)),
  );
  const members = [lead, ...fixMembers.filter(isExplained), ...mends, ...breakages];
  return { about: "compiling", members: isExplained(lead) ? members : [] };
}

function isAsked({ block, origin, diagnosis, unaskable }: Found): boolean {
  return block.span.isAsked && origin === "written" && "output" in diagnosis && !unaskable;
}

/** The group of a program that compiles, if there is evidence of a trap in it. */
function passingGroup({ base, twins }: Family, others: Family[]): Group | undefined {
  if (
    base.origin === "applied" ||
    base.origin === "no-errors" ||
    (base.diagnosis.type === "panics" && base.unaskable)
  ) {
    return undefined;
  }
  const relatives = others.filter((other) => endsOtherwise(base, other.base));
  const isSharp =
    isAsked(base) || base.rule !== undefined || twins.some(({ expects }) => expects === "runs") || relatives.length > 0;
  const isShown = isSharp || (base.stated !== undefined && !base.unaskable);
  const isShort = lengthOf(base.program.code, base.block) <= MOST_OFF_TOPIC_LINES;
  const usable = twins.filter((twin) => twin.isOnTopic || isShown || isShort);
  const first = isSharp ? usable.find(isOfOutput) : usable[0];
  if (!isShown && !first) return undefined;
  const about = isSharp || (first ? isOfOutput(first) : base.diagnosis.type !== "compiles") ? "running" : "compiling";
  const isApt = (twin: Twin): boolean =>
    twin.rule === first?.rule || (twin.isOnTopic && (about === "running" || !isOfOutput(twin)));
  const lead = ownMember(base, first, first?.found ?? relatives[0]?.base);
  // A program may show both sides of its rule, as one with two methods does.
  const sides = usable.filter((twin) => twin.rule === first?.rule && isOfOutput(twin)).map(({ before }) => before);
  if (sides.length > 1) lead.reason = [...new Set(sides)].slice(0, 2).join(" ");
  // A quiz's own answer says what it is about. A rule that it does not speak of is not its point.
  if (isAsked(base) && lead.passage && !base.rule && !first?.isOnTopic)
    Object.assign(lead, { rule: undefined, reason: undefined });
  if (!isExplained(lead)) return { about, members: [] };
  const written = relatives.map(({ base: other, twins: own }) => {
    const made = twins.find(({ found }) => found.program.code === other.program.code);
    const member = ownMember(other, own.find(isOfOutput), base);
    return made ? { ...member, rule: made.rule, reason: made.after } : { ...member, rule: member.rule ?? base.rule };
  });
  const members = [lead, ...written.filter(isExplained), ...usable.filter(isApt).map((twin) => madeMember(twin, base))];
  const isSlight = !first?.isOnTopic || first.rule.everyday === true;
  return { about, members, restsOn: first && !isShown ? { rule: first.rule.name, isSlight } : undefined };
}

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
    kept.slice(0, index).filter((other) => answerOf(other.found.diagnosis) === answerOf(found.diagnosis)).length >= 3;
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
    const group = failsToCompile(family.base) ? failureGroup(family, free) : passingGroup(family, free);
    if (group?.members.length === 0) unexplained.add(family.base);
    else if (group) groups.push(group);
    for (const { found } of group?.members ?? []) fit.add(found);
  }
  return { groups: merged(groups).map(distinct), unexplained, fit };
}
