/** Cuts a program down to one thing to get right. Every cut is judged again. */
import { errorsOf } from "../../deck/outcome.ts";
import type { CompileError } from "../../deck/schema.ts";
import type { Piece } from "../../languages/sketch.ts";
import { pruned } from "./complete.ts";
import { declarationsOf, type Finding, hasPackages, squeezed } from "./finding.ts";
import { gistOf } from "./intent.ts";
import type { Passages } from "./passages.ts";
import type { Trial } from "./trial.ts";

const MOST_PRINTS = 5;
const FEWEST_PRINTS = 3;

function withoutLines({ program }: Finding, numbers: number[]): string {
  return program.code
    .split("\n")
    .filter((_, index) => !numbers.includes(index + 1))
    .join("\n");
}

/** For each error, the rule that it breaks, or failing that its words. */
function faultsOf({ block }: Finding, outcome: CompileError): { line: number; fault: string }[] {
  return errorsOf(outcome).map(({ line, message }) => ({
    line,
    fault: block.language.rules.errors.find(({ when }) => when.test(message))?.text ?? gistOf(message),
  }));
}

function hasOnly(fault: string, finding: Finding | undefined): finding is Finding {
  return (
    finding?.outcome.type === "compile-error" && faultsOf(finding, finding.outcome).every((e) => e.fault === fault)
  );
}

/** A program that breaks two rules is refused by anyone who knows either, so it becomes one program for each. */
async function oneForEachFault(finding: Finding, outcome: CompileError, trial: Trial): Promise<Finding[]> {
  const errors = faultsOf(finding, outcome);
  const faults = new Set(errors.map(({ fault }) => fault));
  const parts: Finding[] = [];
  for (const fault of faults.size > 1 ? faults : []) {
    const others = errors.filter((error) => error.fault !== fault).map(({ line }) => line);
    const part = await trial.revised(finding, withoutLines(finding, others));
    if (hasOnly(fault, part)) parts.push({ ...part, isPart: true });
  }
  return parts;
}

/** A failure less the declarations that `main` never leads to, if the error is not among them. */
async function withoutBystanders(finding: Finding, trial: Trial): Promise<Finding> {
  const { completion, outcome, program } = finding;
  const needed = pruned(completion.sketch).declarations;
  // A method that nothing calls may be the misspelt one.
  const isNeededMethod = ({ attached }: Piece): boolean =>
    needed.some(({ declares }) => declares.includes(attached?.type ?? ""));
  const spare = completion.sketch.declarations.filter((piece) => !needed.includes(piece) && !isNeededMethod(piece));
  if (spare.length === 0 || outcome.type !== "compile-error") return finding;
  const texts = spare.map(({ text }) => squeezed(text).join(""));
  const kept = declarationsOf(program.code).filter((text) => !texts.includes(squeezed(text).join("")));
  const slim = await trial.revised(finding, kept.join("\n\n"));
  const messagesOf = (each: Finding | undefined): string =>
    each?.outcome.type === "compile-error"
      ? errorsOf(each.outcome)
          .map(({ message }) => gistOf(message))
          .join()
      : "";
  return slim && messagesOf(slim) === messagesOf(finding)
    ? { ...finding, program: slim.program, outcome: slim.outcome, completion: slim.completion }
    : finding;
}

/** Of several printing lines, one may show an address or run long, and spoil the rest. */
async function withoutSpoiltPrint(finding: Finding, trial: Trial): Promise<Finding> {
  const { language } = finding.block;
  const prints = [...finding.program.code.split("\n").entries()].filter(([, line]) => language.printing.test(line));
  if (prints.length < FEWEST_PRINTS || prints.length > MOST_PRINTS) return finding;
  const isShowy = (line: string): boolean => /%p|\{:p\}|[(,] ?&\w/.test(line);
  const [index] =
    prints.find(([, line]) => isShowy(line)) ?? (finding.unaskable?.reason === "untypeable" ? (prints[0] ?? []) : []);
  const rest = index === undefined ? undefined : await trial.revised(finding, withoutLines(finding, [index + 1]));
  return rest && !rest.unaskable && rest.outcome.type === "prints" ? rest : finding;
}

/** A program stays whole if the answers explain none of its parts. */
export async function narrowed(finding: Finding, trial: Trial, passages: Passages): Promise<Finding[]> {
  const { outcome, unaskable } = finding;
  if (hasPackages(finding)) return [finding];
  if (outcome.type !== "compile-error") return [unaskable ? await withoutSpoiltPrint(finding, trial) : finding];
  const parts = await oneForEachFault(finding, outcome, trial);
  const kept = parts.some((part) => passages.explain(part).isStated) ? parts : [finding];
  return Promise.all(kept.map((part) => withoutBystanders(part, trial)));
}
