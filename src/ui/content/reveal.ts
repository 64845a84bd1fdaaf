/** What is shown after the answer. */
import { blamedLines, describeOutcome, errorsOf, versionLabel } from "../../deck/outcome.ts";
import type { Outcome, Variant } from "../../deck/schema.ts";
import { type Answer, isCorrect } from "../../study/grade.ts";
import { type ChoiceQuestion, type CodeQuestion, isCode, type Question } from "../../study/question.ts";
import { type Line, type Span, span, stack } from "../layout/line.ts";
import type { Range } from "../layout/scroller.ts";
import type { Listing, ListingOptions } from "./code.ts";
import { outputLines } from "./output.ts";
import { proseLines, sentence } from "./prose.ts";
import { choiceListing, programListing } from "./question.ts";

export interface Reveal {
  /** The program or question, with the answer marked in it. */
  listing: Line[];
  /** The output, reasons, explanation and source. */
  details: Line[];
  /** In the two together: from the first line that must be seen, to the end. */
  focus: Range;
}

/** An outcome without its output, which may be too long for one line. */
export function outcomeClause(outcome: Outcome): string {
  if (outcome.type === "panics" && outcome.message.includes("deadlock")) return "deadlocks";
  return outcome.type === "prints" ? "runs to the end" : describeOutcome(outcome);
}

function guessClause(question: Question, answer: Answer): string {
  if (answer.type === "panics") return " You said it panics.";
  if (answer.type !== "compile-error") return "";
  return question.kind === "compiles" && answer.line
    ? ` You picked line ${answer.line}.`
    : " You said it doesn't compile.";
}

export function verdictLine(question: Question, answer: Answer): Line {
  if (answer.type === "shown") return [span("How well did you remember?", "bold")];
  const correct = isCorrect(question, answer);
  const missed = answer.type === "unknown" ? "✗ Not known." : "✗ Wrong.";
  const verdict = correct ? span("✓ Right.", "right", "bold") : span(missed, "wrong", "bold");
  if (question.kind === "choice") return [verdict, span(` It is option ${rightOption(question) + 1}.`)];
  if (!isCode(question)) return [verdict];
  const { outcome } = question.variant;
  const fact = outcome.type === "prints" ? describeOutcome(outcome) : outcomeClause(outcome);
  const brief = outcome.type === "prints" && /[\\]|.{36}/.test(fact) ? "prints the output shown" : fact;
  return [verdict, span(` It ${brief}.`), span(correct ? "" : guessClause(question, answer), "dim")];
}

function rightOption({ options }: ChoiceQuestion): number {
  return options.findIndex(({ correct }) => correct);
}

/** Listing options that put the compiler's messages at their lines. */
export function blameOf(outcome: Outcome): Required<Pick<ListingOptions, "marks" | "errors">> {
  return {
    marks: new Map<number, Span>(blamedLines(outcome).map((line) => [line, span("✗", "wrong", "bold")])),
    errors: outcome.type === "compile-error" ? errorsOf(outcome) : [],
  };
}

function olderLines({ language, older }: Variant, width: number): Line[] {
  if (!older) return [];
  const { outcome } = older;
  const what =
    outcome.type === "compile-error" ? `doesn't compile: ${outcome.message.split("\n")[0]}` : describeOutcome(outcome);
  return sentence(
    `Under ${versionLabel({ language, ...older })} it ${what}.`,
    width,
    outcome.type === "compile-error" ? "dim" : "accent",
  );
}

/** How a variant came out, and why. */
export function variantLines(variant: Variant, width: number, wrongGuess?: string): Line[] {
  return [
    ...outputLines(variant.outcome, width, wrongGuess),
    ...proseLines(variant.why, width),
    ...olderLines(variant, width),
  ];
}

/** The rule, and where it comes from. */
export function ruleLines(question: Question, width: number): Line[] {
  const { card, ref } = question;
  const variant = isCode(question) ? question.variant : undefined;
  const { file, line, title } = variant?.source ?? card.source;
  const explanation = card.explanation === variant?.why ? "" : (variant?.explanation ?? card.explanation);
  const judged = variant && (ref.toolchains[variant.language] ?? versionLabel(variant));
  const origin = [title !== card.title && title, `${file}:${line}`, judged && `judged by ${judged}`];
  return [
    ...proseLines(card.title, width, "bold"),
    // Only found variants have a source of their own. The compiler vouches for their answers, not for the prose.
    ...(variant?.source && explanation ? sentence("From the document:", width, "dim") : []),
    ...proseLines(explanation, width),
    ...sentence(origin.filter(Boolean).join(" · "), width, "dim"),
    ...(card.link ? sentence(card.link, width, "dim") : []),
  ];
}

function revealOf({ lines, places }: Listing, mustSee: number[], details: Line[]): Reveal {
  const first = Math.min(lines.length, ...mustSee.map((key) => places.get(key)?.from ?? lines.length));
  return { listing: lines, details, focus: { from: Math.max(0, first - 1), to: lines.length + 1 + details.length } };
}

function revealCode(question: CodeQuestion, answer: Answer | undefined, width: number): Reveal {
  const { variant } = question;
  const { marks, errors } = blameOf(variant.outcome);
  const picked = answer?.type === "compile-error" ? answer.line : undefined;
  if (picked && !marks.has(picked)) marks.set(picked, span("›", "accent"));
  const wrongGuess = answer?.type === "prints" && !isCorrect(question, answer) ? answer.output : undefined;
  const details = stack(variantLines(variant, width, wrongGuess), ruleLines(question, width));
  return revealOf(programListing(question, width, { marks, errors }), blamedLines(variant.outcome), details);
}

export function reveal(question: Question, answer: Answer | undefined, width: number): Reveal {
  if (isCode(question)) return revealCode(question, answer, width);
  const rule = ruleLines(question, width);
  if (question.kind === "recall") {
    const front = { lines: proseLines(question.card.front, width, "dim"), places: new Map() };
    return revealOf(front, [], stack(proseLines(question.card.back, width), rule));
  }
  const marks = new Map(answer?.type === "option" ? [[answer.index, span("✗", "wrong")]] : []);
  marks.set(rightOption(question), span("✓", "right"));
  return revealOf(choiceListing(question, width, marks, [...marks.keys()]), [...marks.keys()], rule);
}

export function revealLines({ listing, details }: Reveal): Line[] {
  return stack(listing, details);
}
