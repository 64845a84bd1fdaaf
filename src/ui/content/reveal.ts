/** What is shown after the answer. */
import { blamedLines, describeOutcome, errorsOf, versionLabel } from "../../deck/outcome.ts";
import type { Outcome, Variant } from "../../deck/schema.ts";
import { conflictLines } from "../../study/conflict.ts";
import { type Answer, gradeOutput } from "../../study/grade.ts";
import { type CodeQuestion, isCode, type Question } from "../../study/question.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { firstParagraphOf } from "../../text/prose.ts";
import { hang, type Line, type Span, span, stack, widthOf } from "../layout/line.ts";
import type { Density, Listing, ListingOptions } from "./code.ts";
import { declarationLines } from "./declarations.ts";
import { type OutputOptions, outputLines } from "./output.ts";
import { proseLines, sentence } from "./prose.ts";
import { choiceListing, programListing } from "./question.ts";
import { rightOption } from "./verdict.ts";

export interface Reveal {
  /** The program or question, with the answer marked in it. */
  listing: Line[];
  /** The first row of the listing that is marked, or its length if none is. */
  firstMarked: number;
  /** What has to be seen with it: the output, and why this variant has its answer. */
  reason: Line[];
  /** What may follow on a key: the general rule, and the source. */
  rest: Line[];
}

/** Listing options that put the compiler's messages at their lines. */
export function blameOf(outcome: Outcome): Required<Pick<ListingOptions, "marks" | "errors" | "labels">> {
  const marks = new Map<number, Span>(conflictLines(outcome).map((line) => [line, span("•", "accent")]));
  for (const line of blamedLines(outcome)) marks.set(line, span("✗", "wrong", "bold"));
  if (outcome.type !== "compile-error") return { marks, errors: [], labels: [] };
  return { marks, errors: errorsOf(outcome), labels: outcome.labels ?? [] };
}

function olderLines({ language, older }: Variant, width: number): Line[] {
  if (!older) return [];
  const { outcome } = older;
  const what =
    outcome.type === "compile-error"
      ? `${LANGUAGE_WORDS[language].compiling.fails}: ${outcome.message.split("\n")[0]}`
      : describeOutcome(outcome, language);
  return sentence(
    `Under ${versionLabel({ language, ...older })} it ${what}.`,
    width,
    outcome.type === "compile-error" ? "dim" : "accent",
  );
}

/** How a variant came out, and why. A found variant's first paragraph is its own; the others give the rule. */
export function reasonLines({ outcome, why = "" }: Variant, width: number, options?: OutputOptions): Line[] {
  return [...outputLines(outcome, width, options), ...proseLines(firstParagraphOf(why)[0], width)];
}

/** All else that is about this variant alone. */
export function furtherLines(variant: Variant, width: number): Line[] {
  const rest = proseLines(firstParagraphOf(variant.why ?? "")[1], width);
  return stack(declarationLines(variant, width, true), rest, olderLines(variant, width));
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

function marked({ lines, places }: Listing, keys: number[]): Pick<Reveal, "listing" | "firstMarked"> {
  const rows = keys.map((key) => places.get(key)?.from ?? lines.length);
  return { listing: lines, firstMarked: Math.min(lines.length, ...rows) };
}

function guessOf(question: CodeQuestion, answer: Answer | undefined): OutputOptions {
  if (answer?.type !== "prints") return {};
  const grade = gradeOutput(question, answer.output);
  return grade === "right" ? {} : { guess: answer.output, isNear: grade === "near" };
}

/** The listing and the text have widths of their own, for when they stand side by side. */
export function reveal(
  question: Question,
  answer: Answer | undefined,
  width: number,
  textWidth = width,
  density: Density = "roomy",
): Reveal {
  const rule = ruleLines(question, textWidth);
  if (isCode(question)) {
    const { variant } = question;
    const blame = blameOf(variant.outcome);
    const picked = answer?.type === "compile-error" ? answer.line : undefined;
    if (picked && !blame.marks.has(picked)) blame.marks.set(picked, span("›", "accent"));
    return {
      ...marked(programListing(question, width, { ...blame, density }), conflictLines(variant.outcome)),
      reason: reasonLines(variant, textWidth, { ...guessOf(question, answer), density }),
      rest: stack(furtherLines(variant, textWidth), rule),
    };
  }
  if (question.kind === "recall") {
    const listing = proseLines(question.card.front, width, "dim");
    return { listing, firstMarked: listing.length, reason: proseLines(question.card.back, textWidth), rest: rule };
  }
  const marks = new Map(answer?.type === "option" ? [[answer.index, span("✗", "wrong")]] : []);
  marks.set(rightOption(question), span("✓", "right"));
  const shown = [...marks.keys()];
  if (density === "roomy") {
    return { ...marked(choiceListing(question, width, marks, shown), shown), reason: [], rest: rule };
  }
  // Short of room, the right option's reason comes under the list, and a wrong one's goes with the rule.
  const [reason = [], ...others] = shown.toReversed().map((index) => {
    const label = [marks.get(index) ?? span(" "), span(` ${index + 1}  `, "dim")];
    return hang(label, proseLines(question.options[index]?.why, textWidth - widthOf(label)));
  });
  return { ...marked(choiceListing(question, width, marks), shown), reason, rest: stack(...others, rule) };
}
