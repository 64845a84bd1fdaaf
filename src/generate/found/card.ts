import { describeOutcome, leadOf, versionLabel } from "../../deck/outcome.ts";
import type { CodeCard, Outcome, Source, Variant } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { paragraphs } from "../../text/prose.ts";
import type { Thread } from "../read/thread.ts";
import { best } from "../similarity.ts";
import { contradiction } from "./claims.ts";
import { areaOf, type Explained, failsToCompile } from "./finding.ts";
import { twinOf } from "./fixes.ts";
import type { Passages } from "./passages.ts";
import { ruleNote } from "./rule.ts";
import type { Group } from "./select.ts";
import { beyond, passageOf, without, wordCount } from "./wording.ts";

/** A lead-in shorter than this may do for a variant, but does not explain a card. */
const FEWEST_WORDS = 35;
const SCRAP_WORDS = 9;

function explanationOf(findings: Explained[], passages: Passages): string {
  const lead = leadOf(findings);
  if (!lead) return "";
  const fuller = wordCount(lead.passage) < FEWEST_WORDS ? passages.about(lead) : undefined;
  return fuller ? passageOf([beyond(lead.passage, fuller), lead.passage]) : lead.passage;
}

/** What a variant's passage says that the card's does not, unless that is a mere scrap. */
function addsTo(explanation: string, passage: string): string | undefined {
  const text = beyond(explanation, passage);
  return wordCount(text) > SCRAP_WORDS ? `The document, unchecked:\n${text}` : undefined;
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
  { kind, findings }: Group,
  thread: Thread,
  passages: Passages,
  judge: Judge,
): Promise<CodeCard> {
  const { title, place } = thread;
  const sourceOf = (finding?: Explained): Source => ({ file: place.file, line: finding?.block.part.line ?? 1, title });
  const about = (programs: Explained[], passage: string): string =>
    without(passage, (piece) => passages.isOfOtherCode(piece, programs));
  const whole = explanationOf(findings, passages);
  const explanation = about(findings, whole) || whole;
  const variantOf = async (finding: Explained): Promise<Variant> => {
    const { program, passage } = finding;
    const outcome: Outcome = kind === "compiles" && !failsToCompile(finding) ? { type: "compiles" } : finding.outcome;
    const older = await judge.olderOutcome(program, kind, outcome);
    const twin = twinOf(finding, findings);
    const rules = ruleNote({ ...finding, outcome }, twin);
    // Answers speak of what failed for the asker, and seldom of what worked.
    const remark = twin && finding.block.part.asked && !/\bcompiles\b/.test(passage) ? "" : about([finding], passage);
    const why = paragraphs(correctionOf(finding, older), rules, addsTo(explanation, remark));
    return { ...program, outcome, why: why || undefined, source: sourceOf(finding), older };
  };
  const areas = findings.map(areaOf);
  const area = best(areas, (each) => areas.filter((other) => other === each).length);
  const tags = [findings[0]?.program.language, area].filter((tag) => tag !== undefined);
  const variants = await Promise.all(findings.map(variantOf));
  return { id, kind, title, tags, source: sourceOf(findings[0]), explanation, variants };
}
