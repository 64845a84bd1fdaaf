/** What a document says that a block does. It never gives an answer, and counts only where it surely is about that block. */
import type { Outcome } from "../../../deck/schema.ts";
import type { Attributes } from "../../../languages/language.ts";
import type { Comment } from "../../../languages/scan.ts";
import { ANNOUNCES_OUTPUT, FAILS_TO_COMPILE, ONLY_WISHES } from "./cue-words.ts";
import { isDiagnostic } from "./dump/code-lines.ts";
import { leadsOn, sentencesOf, wordCount } from "./sentences.ts";
import type { Span } from "./spans.ts";

export interface Claim {
  failsToCompile: boolean;
  output?: string;
  /** The output may be a value that a prompt or a notebook echoed, or that a comment notes, and that nothing prints. */
  mayBeValue?: boolean;
}

const ANNOUNCEMENT_WORDS = 12;
/** Numbers, truth values and brackets. Words may be a description, or a choice's letter. */
const VALUES = /^(?:[\s\d.,[\]{}()-]|\btrue\b|\bfalse\b)*(?:\d|true|false)[\s\])}]*$/;
const TOLD_OUTPUT =
  /^(?:this|it|the (?:program|code))\b[\w ]{0,20} (?:prints|outputs) (?:`([^`]+)`|(-?\d+(?:\.\d+)?)[.,])/i;

/** An output that is cut short, or is said to vary, is only a sample. */
const SAMPLE = /\.{3}|…|\b(unpredictable|(any|arbitrary|random) order|(may|might|can|will) (vary|differ))\b/i;

function statedOutput({ after, isAsked }: Span, comments: Comment[]): string | undefined {
  const [next, second] = after;
  const answer = after.find(({ type }) => type === "answer")?.text.replace(/[.。]$/, "");
  if (answer && VALUES.test(answer)) return answer;
  if (next?.type === "output" && (!next.labels || next.labels.includes("output")) && !isAsked) return next.text;
  const isAnnounced =
    next?.type === "prose" &&
    wordCount(next.text) <= ANNOUNCEMENT_WORDS &&
    ANNOUNCES_OUTPUT.test(next.text) &&
    !ONLY_WISHES.test(next.text);
  if (isAnnounced && second?.type === "output") return second.text;
  const start = comments.findIndex(({ text, alone }) => alone && text.startsWith("Output:"));
  const example = comments.slice(start).filter(({ row }, index, [first]) => row === (first?.row ?? 0) + index);
  if (start >= 0) return example.map(({ text }) => text.replace(/^Output:/, "").trim()).join("\n");
  return next?.type === "prose" ? TOLD_OUTPUT.exec(next.text)?.findLast(Boolean) : undefined;
}

export function claimOf(span: Span, { expects }: Attributes, comments: Comment[]): Claim {
  const leadIn = span.leadIn.at(-1)?.text ?? "";
  const [next] = span.after;
  const before = leadsOn(leadIn) ? sentencesOf(leadIn).at(-1) : undefined;
  const after = next?.type === "prose" && !leadsOn(next.text) ? sentencesOf(next.text)[0] : undefined;
  const isSaid = (sentence = ""): boolean =>
    FAILS_TO_COMPILE.test(sentence) &&
    !ONLY_WISHES.test(sentence) &&
    !/[?？]|\b(no|without|otherwise|fix\w*)\b/i.test(sentence);
  const answer = span.after.find(({ type }) => type === "answer")?.text;
  const output = statedOutput(span, comments)?.replace(/^(\$ |Program exited| +[A-Z][a-z]+(ing|ed) ).*$/gm, "");
  return {
    failsToCompile:
      expects === "compile-error" ||
      isSaid(before) ||
      isSaid(answer) ||
      (/^(this|it)\b/i.test(after ?? "") && isSaid(after)),
    output: output?.split("\n").some(isDiagnostic) ? undefined : output?.replace(/\s+/g, " ").trim() || undefined,
    mayBeValue: !span.isAsked,
  };
}

/** What the document states, as a clause, if the outcome belies it. */
export function contradiction({ failsToCompile, output, mayBeValue }: Claim, outcome: Outcome): string | undefined {
  if (failsToCompile) return outcome.type === "compile-error" ? undefined : "doesn't compile";
  if (!output || outcome.type === "compiles" || SAMPLE.test(output)) return undefined;
  if (mayBeValue && outcome.type === "prints" && outcome.output === "") return undefined;
  // A document may quote only part of the output, or run on after it.
  const bare = (text: string): string => ` ${text.replace(/(?:[^\p{L}\p{N}.-]|(?<=\p{L})\.)+/gu, " ").trim()} `;
  const [stated, actual] = [bare(output), outcome.type === "compile-error" ? "" : bare(outcome.output)];
  const holds = stated === actual || (actual.trim() !== "" && (actual.includes(stated) || stated.includes(actual)));
  return holds ? undefined : `prints ${JSON.stringify(output)}`;
}
