/** Shares a section's parts out among its blocks, by where they stand and not by what they say. */
import { asksForResult, POINTS_AHEAD } from "./cue-words.ts";
import { isSurprised } from "./dump/replies.ts";
import type { Part, Section } from "./section.ts";
import { isQuestion, leadsOn, sentencesOf, wordCount } from "./sentences.ts";

/** The part of a document that belongs to one block. */
export interface Span {
  /** The paragraphs that introduce it. */
  leadIn: Part[];
  /** What follows it, up to the next block's lead-in. For a question, its whole answer. */
  after: Part[];
  /** The document asks what it does, as a quiz or as a question whose asker is surprised. */
  isAsked: boolean;
  /** It is a quiz, so its answer was written to explain just this. */
  isQuiz: boolean;
}

/** A lead-in this short only points at its block, and the paragraph before it does the explaining. */
const POINTER_WORDS = 20;
const MOST_LEAD_INS = 3;

function isBlock({ type }: Part): boolean {
  return type === "code" || type === "missing";
}

/** Divides what lies between two blocks into the first one's remarks and the second one's lead-in. */
function divided(gap: Part[], next: Part | undefined): { after: Part[]; leadIn: Part[] } {
  const post = gap.findIndex(({ opensPost }) => opensPost);
  const after = post < 0 ? gap : gap.slice(0, post);
  if (!next || next.opensPost) return { after, leadIn: [] };
  if (post >= 0) return { after, leadIn: gap.slice(gap.findLastIndex(({ opensPost }) => opensPost)) };
  const prose = gap.slice(gap.findLastIndex(({ type }) => type !== "prose") + 1);
  const last = prose.at(-1);
  if (!last || (prose.length === 1 && !leadsOn(last.text) && !POINTS_AHEAD.test(sentencesOf(last.text)[0] ?? "")))
    return { after: gap, leadIn: [] };
  if (prose.length > 1) {
    const length = wordCount(last.text) < POINTER_WORDS && prose.length > 2 ? 2 : 1;
    return { after: gap.slice(0, -length), leadIn: gap.slice(-length) };
  }
  // A lone paragraph may close one example and open the next. Only its last sentence is sure to be the next one's.
  const remark = sentencesOf(last.text).slice(0, -1).join(" ");
  return { after: [...gap.slice(0, -1), ...(remark ? [{ ...last, text: remark }] : [])], leadIn: [last] };
}

function isQuiz(block: Part, { leadIn, after }: Pick<Span, "leadIn" | "after">, title: string | undefined): boolean {
  if (after.some(({ type }) => type === "choices" || (type === "answer" && block.under !== "answer"))) return true;
  const lastSentence = sentencesOf(leadIn.at(-1)?.text ?? "").slice(-2);
  const next = after[0]?.type === "prose" && isQuestion(after[0].text) ? after[0].text : "";
  const texts = [title ?? "", ...lastSentence, sentencesOf(next).length === 1 ? next : ""];
  // An answer that is only code, or that opens with it, is the solution to an exercise.
  const answer = after.find(({ under }) => under === "answer");
  const isAnswered =
    block.under !== "answer" &&
    answer !== undefined &&
    (answer.type !== "prose" || !leadsOn(answer.text) || after.at(-1) !== answer);
  return texts.some(asksForResult) || (isAnswered && block.asked === undefined);
}

/** A question's place in a numbered list, where the next one may have no code to mark it. */
function numberOf(part: Part | undefined): number | undefined {
  const digits = /^\W*(\d+)[.)、]/.exec(`${part?.marker ?? ""}${part?.text}`)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The span of each block, by its place among the parts. */
export function spansOf(section: Section): Map<number, Span> {
  const { parts, title } = section;
  const places = parts.flatMap((part, index) => (isBlock(part) ? index : []));
  const gaps = places.map((place, order) => {
    const next = places[order + 1];
    const gap = parts.slice(place + 1, next);
    return divided(gap, parts[next ?? -1]);
  });
  const spans = new Map<number, Span>();
  for (const [order, place] of places.entries()) {
    const block = parts[place] as Part;
    const before = gaps[order - 1]?.leadIn ?? parts.slice(0, place);
    const leadIn = before.filter(({ type, asked }) => type === "prose" && asked === block.asked).slice(-MOST_LEAD_INS);
    const after = (gaps[order]?.after ?? []).filter(({ type }) => type !== "boilerplate");
    const isAsked = isQuiz(block, { leadIn, after }, order === 0 ? title : undefined);
    spans.set(place, {
      leadIn,
      after,
      isQuiz: isAsked,
      isAsked: isAsked || (block.asked === true && isSurprised(section)),
    });
  }
  // An answer may show code of its own. It runs on to the next question.
  for (const [place, span] of spans) {
    if (!span.isAsked && !parts[place]?.asked) continue;
    const next = places.find((other) => other > place && spans.get(other)?.isAsked && !parts[other]?.asked);
    const last = next === undefined ? parts.length : next - (spans.get(next)?.leadIn.length ? 1 : 0);
    const numbered = numberOf(span.leadIn.at(-1));
    const following = parts.findIndex(
      (part, index) =>
        index > place && numbered !== undefined && numberOf(part) === numbered + 1 && isQuestion(part.text),
    );
    const end = following < 0 ? last : Math.min(last, following);
    const isOwn = (part: Part): boolean => part.type !== "boilerplate" && (!parts[place]?.asked || !part.asked);
    const own = parts[place]?.asked ? span.after.filter(({ asked }) => asked) : [];
    span.after = [...own, ...parts.slice(place + 1, end).filter(isOwn)];
  }
  return spans;
}
