/** What doesit itself says on a found card. */
import { describeOutcome, versionLabel } from "../../../deck/outcome.ts";
import type { CodeCard, Outcome, Variant } from "../../../deck/schema.ts";
import { outcomeOf } from "../../../languages/language.ts";
import { paragraphs } from "../../../text/prose.ts";
import { type Found, failsToCompile } from "../programs/found.ts";
import { contradiction } from "../read/claims.ts";
import { differenceOf } from "../twins/difference.ts";
import type { Member } from "./groups.ts";

const MOST_QUOTED = 2;

/** The outcome that a card of this kind asks for. */
export function askedOutcome(found: Found, kind: CodeCard["kind"]): Outcome {
  return kind === "compiles" && !failsToCompile(found) ? { type: "compiles" } : outcomeOf(found.diagnosis);
}

function clauseOf(found: Found, kind: CodeCard["kind"]): string {
  const outcome = askedOutcome(found, kind);
  if (outcome.type === "compile-error") return "doesn't compile";
  const isLines = outcome.type === "prints" && outcome.output.trim().includes("\n");
  return isLines ? `prints ${outcome.output.trim().split("\n").map((line) => JSON.stringify(line)).join(", then ")}` : describeOutcome(outcome);
}

function listed(lines: string[]): string {
  const quotes = lines.slice(0, MOST_QUOTED).map((line) => {
    const code = line.replace(/ \{$/, "");
    return code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``;
  });
  return lines.length > MOST_QUOTED ? `${quotes.join(", ")} and more` : quotes.join(" and ");
}

/** How another program differs from this one, as a phrase that starts "with" or "without". */
function changeTo(other: Found, found: Found): string {
  const { own, others } = differenceOf(found, other);
  const [gone, come] = [own.filter((line) => !others.includes(line)), others.filter((line) => !own.includes(line))];
  if (gone.length + come.length === 0) return own.length > 0 ? `with ${listed(own)} in another place` : "with other brackets";
  if (come.length === 0) return `without ${listed(gone)}`;
  return gone.length === 0 ? `with ${listed(come)} added` : `with ${listed(come)} in place of ${listed(gone)}`;
}

function contrastOf({ found, contrast }: Member, kind: CodeCard["kind"]): string | undefined {
  if (!contrast) return undefined;
  const change = changeTo(contrast, found);
  return found.origin === "made"
    ? `doesit made this twin. The document's program, ${change}, ${clauseOf(contrast, kind)}.`
    : `W${change.slice(1)}, it ${clauseOf(contrast, kind)}.`;
}

/** Warns the learner that the compiler contradicts the document. */
function correctionOf({ stated, block, program, diagnosis }: Found, older: Variant["older"]): string | undefined {
  if (!stated) return undefined;
  const wasTrue = older && !contradiction(block.claim, older.outcome);
  const then = wasTrue ? ` The document was right up to ${versionLabel({ ...program, ...older })}.` : "";
  return `The document says that it ${stated}, but it ${describeOutcome(diagnosis)}.${then}`;
}

/** Why a variant has its answer: the rule as it bears on this program, what a change would do, and the rule in full. */
export function whyOf(member: Member, kind: CodeCard["kind"], older: Variant["older"]): string {
  const { found, reason, rule } = member;
  const { diagnosis } = found;
  const panic = kind === "compiles" && diagnosis.type === "panics" ? diagnosis.message.split("\n")[0] : undefined;
  return paragraphs(
    correctionOf(found, older),
    [reason, contrastOf(member, kind)].filter(Boolean).join(" "),
    panic && `It compiles, though a run would end in \`${panic}\`.`,
    rule && `Rule: ${rule.text}`,
  );
}

/** A quiz's answer for a twin of its program, which has the same traps and one more. */
export function asOfOriginal(passage: string, original: Found, kind: CodeCard["kind"]): string {
  return paragraphs(`(This is about the document's own program, which ${clauseOf(original, kind)}.)`, passage);
}
