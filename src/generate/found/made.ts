/** Makes near twins of a document's programs, so that a card can't be passed by remembering its one answer. */
import { answerOf, errorsOf } from "../../deck/outcome.ts";
import type { Rule } from "../../languages/rules.ts";
import { coverage, wordsOf } from "../similarity.ts";
import { distance, type Explained, type Finding, failsToCompile, hasPackages, lineAt } from "./finding.ts";
import type { Reason } from "./omission.ts";
import type { Passages } from "./passages.ts";
import type { Selection } from "./select.ts";
import type { Trial } from "./trial.ts";
import { showsResult } from "./worth.ts";

/** One line changed. */
const NEAR = 2;
const MOST_VARIANTS = 8;
const ENOUGH_VARIANTS = 6;
/** A program left out for one of these may still be asked whether it compiles. */
const MAY_STILL_TEACH: Reason[] = ["filler", "unexplained", "unknowable", "untypeable"];

function stringsOf(code: string): string {
  return code.match(/"(?:[^"\\\n]|\\.)*"|`[^`]*`/g)?.join() ?? "";
}

/** Whether a tweak for this rule could change the program's answer. */
function suits(rule: Rule, base: Finding): boolean {
  const { permissions, behaviours } = base.block.language.rules;
  if (permissions.includes(rule)) return failsToCompile(base);
  if (behaviours.includes(rule)) return showsResult(base);
  // A twin that fails would turn the card of a silent panic into one that never asks about the panic.
  return base.outcome.type === "prints" || base.outcome.type === "compiles";
}

/** Whether the answer changed, and in the way that the rule foretells. */
function shows(rule: Rule, twin: Finding, base: Finding): boolean {
  const { errors, permissions } = base.block.language.rules;
  const { outcome } = twin;
  if (outcome.type === "compile-error")
    return errors.includes(rule) && errorsOf(outcome).every(({ message }) => rule.when.test(message));
  if (permissions.includes(rule)) return outcome.type !== "panics";
  return (
    !errors.includes(rule) &&
    outcome.type === "prints" &&
    showsResult(twin) &&
    answerOf(outcome) !== answerOf(base.outcome)
  );
}

function isCopy(twin: Explained, other: Explained): boolean {
  const [own, others] = [twin.outcome, other.outcome];
  if (own.type === "compile-error" && others.type === "compile-error") {
    const blamed = ({ program }: Finding, line: number): Set<string> => wordsOf(lineAt(program.code, line));
    return own.message === others.message && coverage(blamed(twin, own.line), blamed(other, others.line)) === 1;
  }
  const isEcho = showsResult(twin) && !other.made && twin.rule === other.rule;
  const isSameRepair = !showsResult(twin) && other.made?.rule === twin.rule;
  return (
    answerOf(own) === answerOf(others) &&
    (isEcho || isSameRepair || distance(twin, other) <= (own.type === "compiles" ? 0 : NEAR))
  );
}

/**
 * Twins of a program, one for each rule that the thread states and that a tweak can show.
 * `known` are the thread's programs so far, which need no copies.
 */
async function twinsMadeOf(base: Finding, known: Explained[], trial: Trial, passages: Passages): Promise<Explained[]> {
  const { code } = base.program;
  const message = base.outcome.type === "compile-error" ? base.outcome.message : "";
  const twins: Explained[] = [];
  for (const { rule, apply } of hasPackages(base) ? [] : base.block.language.rules.tweaks) {
    const changed = suits(rule, base) ? apply(code, message) : code;
    if (changed === code || stringsOf(changed) !== stringsOf(code) || !passages.state(rule)) continue;
    const revised = await trial.revised(base, changed);
    if (!revised || !shows(rule, revised, base)) continue;
    const twin = passages.explain({ ...revised, made: { from: base, rule } });
    if (twin.isStated && ![...known, ...twins].some((other) => isCopy(twin, other))) twins.push(twin);
  }
  return twins;
}

/** Fills the cards up with twins. A program that seemed filler makes a card too, if a tweak shows what it gets right. */
export async function withMadeTwins(selection: Selection, trial: Trial, passages: Passages): Promise<Explained[][]> {
  const groups = selection.groups.map((group) => group.slice(0, MOST_VARIANTS));
  for (const group of groups) {
    for (const base of [...group]) {
      const twins = group.length < ENOUGH_VARIANTS ? await twinsMadeOf(base, groups.flat(), trial, passages) : [];
      group.push(...twins);
    }
  }
  for (const [base, { reason }] of selection.rejected) {
    if (failsToCompile(base) || !MAY_STILL_TEACH.includes(reason)) continue;
    const twins = await twinsMadeOf(base, groups.flat(), trial, passages);
    const fresh = twins.filter(({ rule }) => !groups.flat().some((other) => other.rule === rule));
    if (fresh.length > 0) groups.push([base, ...fresh]);
  }
  return groups;
}
