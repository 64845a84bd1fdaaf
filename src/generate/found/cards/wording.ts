/** What doesit itself says on a found card. */
import { describeOutcome, versionLabel } from "../../../deck/outcome.ts";
import type { CodeCard, Outcome, Variant } from "../../../deck/schema.ts";
import { outcomeOf } from "../../../languages/language.ts";
import { fenced, paragraphs } from "../../../text/prose.ts";
import { type Found, failsToCompile } from "../programs/found.ts";
import { contradiction } from "../read/claims.ts";
import { inlineCode } from "../read/formats/inline-code.ts";
import { diffOf } from "../twins/difference.ts";
import type { Member } from "./groups.ts";

const MOST_QUOTED = 10;

/** The outcome that a card of this kind asks for. */
export function askedOutcome(found: Found, kind: CodeCard["kind"]): Outcome {
  return kind === "compiles" && !failsToCompile(found) ? { type: "compiles" } : outcomeOf(found.diagnosis);
}

function clauseOf(found: Found, kind: CodeCard["kind"]): string {
  const outcome = askedOutcome(found, kind);
  if (outcome.type === "compile-error") return "doesn't compile";
  const isLines = outcome.type === "prints" && outcome.output.trim().includes("\n");
  return isLines
    ? `prints ${outcome.output
        .trim()
        .split("\n")
        .map((line) => JSON.stringify(line))
        .join(", then ")}`
    : describeOutcome(outcome);
}

function quoted(line: string): string {
  return inlineCode(line.slice(2).replace(/ \{$/, ""));
}

/** A change of one line as a clause. Undefined for a larger one. */
function inWords([first = "", second, ...rest]: string[]): string | undefined {
  if (second === undefined) return `${quoted(first)} is ${first.startsWith("+") ? "added" : "taken out"}`;
  if (rest.length > 0 || first[0] === second[0]) return undefined;
  const [gone = "", come = ""] = first.startsWith("-") ? [first, second] : [second, first];
  if (gone.slice(1) !== come.slice(1)) return `${quoted(gone)} becomes ${quoted(come)}`;
  return /\w/.test(gone) ? `${quoted(gone)} is moved ${gone === first ? "down" : "up"}` : undefined;
}

function contrastOf({ found, contrast }: Member, kind: CodeCard["kind"]): string | undefined {
  if (!contrast) return undefined;
  const isMade = found.origin === "made";
  const diff = isMade ? diffOf(contrast, found) : diffOf(found, contrast);
  const [other, words] = [clauseOf(contrast, kind), inWords(diff)];
  const shown = fenced((diff.length > MOST_QUOTED ? [...diff.slice(0, MOST_QUOTED - 1), "…"] : diff).join("\n"));
  if (!isMade) return words ? `If ${words}, it ${other}.` : `With this change, it ${other}:\n${shown}`;
  return `doesit made this twin of the document's program, which ${other}. The change:${words ? ` ${words}.` : `\n${shown}`}`;
}

/** Warns the learner that the compiler contradicts the document. */
function correctionOf({ stated, block, program, diagnosis }: Found, older: Variant["older"]): string | undefined {
  if (!stated) return undefined;
  const wasTrue = older && !contradiction(block.claim, older.outcome);
  const then = wasTrue ? ` The document was right up to ${versionLabel({ ...program, ...older })}.` : "";
  return `The document says that it ${stated}, but it ${describeOutcome(diagnosis)}.${then}`;
}

/** Why a variant has its answer: the rule as it bears on this program, the rule in full, and what a change does. */
export function whyOf(member: Member, kind: CodeCard["kind"], older: Variant["older"]): string {
  const { found, reason, rule } = member;
  const { diagnosis } = found;
  const panic = kind === "compiles" && diagnosis.type === "panics" ? diagnosis.message.split("\n")[0] : undefined;
  return paragraphs(
    correctionOf(found, older),
    reason,
    panic && `It compiles, though a run would end in \`${panic}\`.`,
    rule && `Rule: ${rule.text}`,
    contrastOf(member, kind),
  );
}

/** A quiz's answer for a twin of its program, which has the same traps and one more. */
export function asOfOriginal(passage: string, original: Found, kind: CodeCard["kind"]): string {
  return paragraphs(`(This is about the document's own program, which ${clauseOf(original, kind)}.)`, passage);
}
