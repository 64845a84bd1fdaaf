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
  return lines.length > MOST_QUOTED ? `${quotes.join(", ")} and the lines that go with them` : quotes.join(" and ");
}

/** What takes one program to another, as a clause. */
function changeOf(from: Found, to: Found): string {
  const { own, others } = differenceOf(from, to);
  const [gone, come] = [own.filter((line) => !others.includes(line)), others.filter((line) => !own.includes(line))];
  if (gone.length + come.length === 0) return own.length > 0 ? `${listed(own)} is moved` : "its brackets are moved";
  if (come.length === 0) return `${listed(gone)} ${gone.length > 1 ? "are" : "is"} taken out`;
  if (gone.length === 0) return `${listed(come)} ${come.length > 1 ? "are" : "is"} added`;
  return `${listed(gone)} ${gone.length > 1 ? "become" : "becomes"} ${listed(come)}`;
}

function contrastOf({ found, contrast }: Member, kind: CodeCard["kind"]): string | undefined {
  if (!contrast) return undefined;
  const other = clauseOf(contrast, kind);
  return found.origin === "made"
    ? `doesit made this twin of the document's program, which ${other}. The change: ${changeOf(contrast, found)}.`
    : `If ${changeOf(found, contrast)}, it ${other}.`;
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
