/** The third step: the programs one small change away from a document's that have another answer. */

import { answerOf } from "../../../deck/outcome.ts";
import { rulesOf } from "../../../languages/rules/index.ts";
import { isProved, proposalsOf } from "../../../languages/rules/proof.ts";
import type { Edit, Expectation, NamedRule } from "../../../languages/rules/rule.ts";
import { matchesOf } from "../../../languages/syntax.ts";
import { groupBy } from "../../../system/group.ts";
import { splitTxtar } from "../../../text/txtar.ts";
import { isRejection } from "../left-out.ts";
import { spoiled, tooLong } from "../programs/fairness.ts";
import { blamedText, type Found, failsToCompile, judgedOf } from "../programs/found.ts";
import type { Trial } from "../programs/trial.ts";
import { proseOf } from "../read/blocks.ts";
import { termsIn } from "../topics.ts";

/** A twin that a rule's edit made, and that the compiler bore out. */
export interface Twin {
  found: Found;
  rule: NamedRule;
  expects: Expectation;
  /** Why the program that it was made from has its answer, and why it has its own. */
  before: string;
  after: string;
  /** The document speaks of the rule there. */
  isOnTopic: boolean;
  /** What other rules are proved to bear on its output. */
  alsoTrue: string[];
}

export interface Family {
  base: Found;
  /** The most telling first. */
  twins: Twin[];
}

const MOST_TWINS = 4;
const MOST_FOR_ONE_RULE = 2;
const MOST_SPOTS = 3;
/** Bounds the compiling that one program can cause. */
const MOST_TRIED = 16;
/** Another output shows a trap that compiles, which is the kind that bites. */
const RANK: Record<Expectation, number> = { compiles: 3, runs: 3, "other-output": 2, panics: 1, fails: 0 };

export function isOfOutput(expects: Expectation): boolean {
  return expects !== "fails" && expects !== "compiles";
}

interface Candidate {
  rule: NamedRule;
  edit: Edit;
  topic: number;
}

/** A failure is explained by its error. That a program compiles is explained only by a rule about all that is in doubt. */
function explainingRules(found: Found): NamedRule[] {
  const { reader, language } = found.block;
  const traps = failsToCompile(found) ? [] : (language.ownTraps ?? []);
  const present = traps.filter(([query]) => reader.parse(found.program.code, (root) => matchesOf(root, query).length));
  return rulesOf(language).filter(({ name }) => present.every(([, rules]) => rules.includes(name)));
}

/** Nearly any program can be made to fail, so that is done only by a rule that the document speaks of. */
function candidatesFor(found: Found): Candidate[] {
  const { block, rule: broken, unaskable, diagnosis } = found;
  const prose = proseOf(block);
  const title = block.section.title ?? "";
  const score = ({ rule, edit, topic }: Candidate): number =>
    (rule === broken ? 3 : 0) + Math.min(topic, 3) * 2 + RANK[edit.expects];
  return explainingRules(found)
    .map((rule) => ({ rule, topic: termsIn(prose, rule) + termsIn(title, rule) }))
    .filter(({ rule, topic }) => "message" in diagnosis || topic > 0 || !rule.everyday)
    .flatMap(({ rule, topic }) => (rule.edits ?? []).map((edit) => ({ rule, edit, topic })))
    .filter(({ edit, topic }) => (edit.expects === "fails" ? topic > 0 : !unaskable || edit.expects === "compiles"))
    .sort((a, b) => score(b) - score(a));
}

export function isCopy(found: Found, other: Found): boolean {
  const gistOf = (each: Found): string => [answerOf(each.diagnosis), ...blamedText(each)].join();
  return gistOf(found) === gistOf(other);
}

async function twinsOf(base: Found, candidates: Candidate[], trial: Trial): Promise<Twin[]> {
  const { block } = base;
  const twins: Twin[] = [];
  let tried = 0;
  for (const { rule, edit, topic } of candidates) {
    const proposals = proposalsOf(rule, edit, judgedOf(base), block.reader).slice(0, MOST_SPOTS);
    for (const { code, expects, before, after } of proposals) {
      if (twins.filter((twin) => twin.rule === rule).length === MOST_FOR_ONE_RULE) break;
      if (twins.length === MOST_TWINS || tried++ === MOST_TRIED) return twins;
      const result = await trial.ofCode(code);
      if (isRejection(result) || !isProved(rule, expects, judgedOf(base), judgedOf(result), block.reader)) continue;
      const found: Found = { ...result, block, origin: "made", added: base.added };
      const isUnfit = tooLong(result.program.code, block) ?? spoiled(block.reader.scan(result.program.code));
      if (isUnfit || (isOfOutput(expects) && found.unaskable)) continue;
      if (twins.some((twin) => twin.rule === rule && isCopy(twin.found, found) && expects !== "compiles")) continue;
      twins.push({ found, rule, expects, before, after, isOnTopic: topic > 0, alsoTrue: [] });
      // A second spot teaches something new only if it gives yet another output.
      if (expects !== "other-output") break;
    }
  }
  return twins;
}

/** Whether any rule has an edit to try. It takes no compiler. */
export function mayHaveTwins(base: Found): boolean {
  return candidatesFor(base).some(
    ({ rule, edit }) => proposalsOf(rule, edit, judgedOf(base), base.block.reader).length > 0,
  );
}

/** Whether a program has a twin by the same rule as this one, to the same effect. */
export async function hasTwinBy({ rule, expects }: Twin, base: Found, trial: Trial): Promise<boolean> {
  const same = candidatesFor(base).filter((each) => each.rule === rule && each.edit.expects === expects);
  return (await twinsOf(base, same, trial)).length > 0;
}

/** What each rule but one says of the output of the program that these twins were made from. */
export function otherReasons(twins: Twin[], told: NamedRule | undefined): string[] {
  const others = twins.filter(({ rule, expects }) => rule !== told && expects === "other-output");
  return [...groupBy(others, ({ rule }) => rule).values()].flatMap(([first]) => first?.before ?? []);
}

export async function familyOf(base: Found, trial: Trial): Promise<Family> {
  // Several files can't be taken apart and put together as one can.
  if (splitTxtar(base.program.code, "").length > 1) return { base, twins: [] };
  const twins = await twinsOf(base, candidatesFor(base), trial);
  // Where several rules meet in a program, they may in its twin too. But there each has to be proved again.
  const bearing = twins.filter(({ expects }) => expects === "other-output").map(({ rule }) => rule);
  for (const twin of twins.filter(({ expects }) => expects === "other-output")) {
    const others = candidatesFor(twin.found).filter(({ rule }) => rule !== twin.rule && bearing.includes(rule));
    twin.alsoTrue = otherReasons(await twinsOf(twin.found, others, trial), twin.rule);
  }
  return { base, twins };
}
