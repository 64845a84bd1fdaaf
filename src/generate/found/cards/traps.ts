/** The card of a program that compiles. It needs evidence of a trap: that it prints and has prose nearby is none. */
import { lengthOf } from "../programs/fairness.ts";
import { type Found, prints } from "../programs/found.ts";
import { proseOf } from "../read/blocks.ts";
import { SPEAKS_OF_PANIC } from "../read/cue-words.ts";
import { wordCount } from "../read/sentences.ts";
import { likeness, wordsOf } from "../similarity.ts";
import { speaksOf, termsIn } from "../topics.ts";
import { doublesALine } from "../twins/difference.ts";
import { endsOtherwise } from "../twins/document-twins.ts";
import { type Family, isCopy, isOfOutput, otherReasons, type Twin } from "../twins/index.ts";
import { ENOUGH_WORDS, type Group, isExplained, type Member, madeMember, ownMember } from "./member.ts";
import { passageOf } from "./passages.ts";

/** In a longer program, a trap that the document does not point out is a needle in a haystack. */
const FEW_LINES = { offTopic: 12, onTopic: 16 };
/** An answer this short has no room for a term that is beside its point. */
const BRIEF_ANSWER_WORDS = 60;
/** Two sentences this alike say one thing of two spots. */
const SAME_SIDE = 0.7;

/** The document asks what it does, and it does something that can be typed. */
export function isAsked({ block, origin, diagnosis, unaskable, program }: Found): boolean {
  // An exercise's stub panics too, but nobody asks why.
  const isPanicMeant = diagnosis.type === "panics" && SPEAKS_OF_PANIC.test(proseOf(block));
  const shows = isPanicMeant || (diagnosis.type === "prints" && prints(program.code, block));
  return block.span.isAsked && origin === "written" && shows && !unaskable;
}

/** A program may show both sides of its rule, as one with two methods does. */
function bothSides(twins: Twin[], { rule }: Twin): string {
  const sides = twins.filter((twin) => twin.rule === rule && isOfOutput(twin.expects)).map(({ before }) => before);
  const [first = "", ...others] = sides;
  const other = others.find((side) => likeness(wordsOf(side), wordsOf(first)) < SAME_SIDE);
  return other ? `${first} ${other}` : first;
}

/** A quiz's own answer says what it is about. A rule that it does not speak of would explain only a part of it. */
function isThePoint({ rule }: Twin, base: Found): boolean {
  const answer = isAsked(base) && !base.rule ? passageOf(base, undefined) : "";
  if (wordCount(answer) <= BRIEF_ANSWER_WORDS && termsIn(answer, rule) > 0) return true;
  return (
    wordCount(answer) < ENOUGH_WORDS || answer.split("\n\n").some((text) => speaksOf(text, rule, base.block.language))
  );
}

function leadOf({ base, twins }: Family, first: Twin | undefined, relative: Found | undefined): Member {
  const lead = ownMember(base, first, first?.found ?? relative);
  if (!first || !isOfOutput(first.expects)) return lead;
  return { ...lead, reason: bothSides(twins, first), alsoTrue: otherReasons(twins, first.rule) };
}

/** The document's own twins of a program. */
function relativesOf({ base, twins }: Family, relatives: Family[], lead: Member): Member[] {
  const members = relatives.map(({ base: other, twins: own }): Member => {
    const made = twins.find(({ found }) => found.program.code === other.program.code);
    const twin = own.find(({ expects }) => isOfOutput(expects));
    const member = ownMember(other, twin, twin?.found ?? base);
    if (made) return { ...member, contrast: base, rule: made.rule, reason: made.after };
    return { ...member, rule: member.rule ?? (base.rule && lead.rule) };
  });
  return members.filter(isExplained);
}

export function trapGroup(family: Family, others: Family[]): Group | undefined {
  const { base, twins } = family;
  const { origin, diagnosis, unaskable, stated, program, block } = base;
  if (origin === "applied" || origin === "no-errors" || (diagnosis.type === "panics" && unaskable)) return undefined;
  const relatives = others.filter((other) => endsOtherwise(base, other.base));
  const panicsByRule = base.rule !== undefined || twins.some(({ expects }) => expects === "runs");
  const isOfItsRun = isAsked(base) || panicsByRule || relatives.length > 0;
  const isShown = isOfItsRun || (stated !== undefined && !unaskable);
  const isShortFor = ({ isOnTopic }: Twin): boolean =>
    lengthOf(program.code, block) <= FEW_LINES[isOnTopic ? "onTopic" : "offTopic"];
  const usable = twins.filter((twin) => (isShown || isShortFor(twin)) && isThePoint(twin, base));
  const first = usable.find(({ expects }) => !isOfItsRun || isOfOutput(expects));
  if (!isShown && !first) return undefined;
  const isRunning = isOfItsRun || (first ? isOfOutput(first.expects) : diagnosis.type !== "compiles");
  const about = isRunning ? "running" : "compiling";
  const lead = leadOf(family, first, relatives[0]?.base);
  if (!isExplained(lead)) return { about, members: [] };
  const isApt = ({ rule, isOnTopic, expects }: Twin): boolean =>
    rule === first?.rule || (isOnTopic && isRunning === isOfOutput(expects));
  const made = usable
    .filter((twin) => isApt(twin) && !doublesALine(base, twin.found))
    .filter((twin, index, all) => all.findIndex((other) => isCopy(twin.found, other.found)) === index)
    .map((twin) => madeMember(twin, base));
  const isSlight = !first?.isOnTopic || first.rule.everyday === true;
  const restsOn = first && !isShown ? { rule: first.rule.name, isSlight } : undefined;
  return { about, members: [lead, ...relativesOf(family, relatives, lead), ...made], restsOn };
}
