import { describeOutcome, versionLabel } from "../../deck/outcome.ts";
import type { CodeCard, Outcome, Source, Variant } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { paragraphs } from "../../text/prose.ts";
import type { Thread } from "../read/thread.ts";
import { best } from "../similarity.ts";
import { contradiction } from "./claims.ts";
import { originNote, twinNote } from "./contrast.ts";
import { Explanations } from "./explanations.ts";
import { areaOf, type Explained, failsToCompile, runs } from "./finding.ts";
import { twinOf } from "./fixes.ts";
import type { Passages } from "./passages.ts";
import { isAboutCompiling, showsResult } from "./worth.ts";

/** A program with nothing to print could only be in a `prints` card because it fails. */
export function kindOf(findings: Explained[]): CodeCard["kind"] {
  const failures = findings.filter(failsToCompile);
  const passes = findings.filter((finding) => !failsToCompile(finding));
  // The question was whether it is allowed, so no answer explains its output.
  if (
    passes.length > 0 &&
    passes.every(
      (each) =>
        each.block.part.asked && isAboutCompiling(each) && !each.reading.mark && each.reading.origin === "written",
    )
  )
    return "compiles";
  if (failures.length === 0) return passes.some(showsResult) ? "prints" : "compiles";
  const allPrint = failures.every((each) => runs(each) && each.block.language.printing.test(each.program.code));
  return allPrint && passes.length > 0 && passes.every(showsResult) ? "prints" : "compiles";
}

/** Warns the learner off a passage that the compiler contradicts. */
function correctionOf({ stated, claim, program, outcome }: Explained, older: Variant["older"]): string | undefined {
  if (!stated) return undefined;
  const wasTrue = older && !contradiction(claim, older.outcome);
  const then = wasTrue ? ` The document was right up to ${versionLabel({ ...program, ...older })}.` : "";
  return `The document says that it ${stated}, but it ${describeOutcome(outcome)}.${then}`;
}

export async function cardOf(
  id: string,
  findings: Explained[],
  thread: Thread,
  passages: Passages,
  judge: Judge,
): Promise<CodeCard> {
  const kind = kindOf(findings);
  const { title, place } = thread;
  const sourceOf = (finding?: Explained): Source => ({ file: place.file, line: finding?.block.part.line ?? 1, title });
  const explanations = new Explanations(findings, passages.answers);
  const explanation = explanations.ofCard();
  const variantOf = async (finding: Explained): Promise<Variant> => {
    const { program, rule, made } = finding;
    const outcome: Outcome = kind === "compiles" && !failsToCompile(finding) ? { type: "compiles" } : finding.outcome;
    const older = await judge.olderOutcome(program, kind, outcome);
    const twin = twinOf(finding, findings);
    const contrast = made ? originNote(finding, made.from) : twin && twinNote(finding, twin);
    // What a program does when it runs is beside the point if it is only asked whether it compiles.
    const isApt = rule && (kind === "prints" || !finding.block.language.rules.behaviours.includes(rule));
    const own = explanations.ofVariant(finding);
    const why = paragraphs(
      correctionOf(finding, older),
      finding.panic && `It compiles, though a run would end in \`${finding.panic.split("\n")[0]}\`.`,
      isApt ? `Rule: ${rule.text}` : undefined,
      contrast,
    );
    const texts = { why: why || undefined, explanation: own && own !== explanation ? own : undefined };
    return { ...program, outcome, ...texts, source: sourceOf(finding), older };
  };
  const areas = findings.map(areaOf);
  const area = best(areas, (each) => areas.filter((other) => other === each).length);
  const tags = [findings[0]?.program.language, area].filter((tag) => tag !== undefined);
  const variants = await Promise.all(findings.map(variantOf));
  return { id, kind, title, tags, source: sourceOf(findings[0]), explanation, variants };
}
