/** What a thread's answers say, and how to quote a piece of it so that it stands alone. */
import { indented } from "../../languages/scan.ts";
import { fenced } from "../../text/prose.ts";
import type { Part, Thread } from "../read/thread.ts";
import { askingScore } from "../read/voices.ts";
import { sharedCount, wordsOf } from "../similarity.ts";
import { bearing } from "./bearing.ts";
import { neighbour, sentencesOf } from "./claims.ts";
import type { Finding } from "./finding.ts";
import { closed, isFence, needsItsCode, passageOf, substanceOf, wordCount } from "./wording.ts";

export const FEWEST_WORDS = 4;
export const SHORT_WORDS = 20;
const SNIPPET_LINES = 4;
const SOME_BEARING = 2;
/** No subject: that is in the code before it. */
const STARTS_MIDWAY = /^([a-z]+|[A-Z][a-z]+s (your|the|an?))\b/;
const REFERS_BACK =
  /^(this|that|these|here|it|which|then|as you|the (above|first|second|reason|code|function|call|compiler|thing)|note|notice|because|will)\b/i;
const LEANS_BACK =
  /^(So|This (means|kind)|Note that this|In the same way|After this|It now|Similarly|Likewise|Or|this)\b/;
const DECLARED = /(?<=\b(?:func|fn|type|struct) )[a-z]*[A-Z]\w{2,}/g;
const SPOKEN_OF = /\b[a-z]+[A-Z]\w+(?= (?:function|method)\b)/g;

const GOES_ON = /^(Not(e|ice) that|So|Th(at|is) (means|is why|won't)|Therefore|In other words)\b/;

/** What a run or a compiler printed, pasted into the document. */
function isTranscript(part: Part | undefined): boolean {
  return part?.type === "output" || (part?.type === "code" && /^(\$ |error\b|\S*\.go:\d)/.test(part.text));
}

/** A few lines of code that stand inside a sentence, as a passage shows them. */
function snippetOf(part: Part | undefined): string | undefined {
  if (!part || part.type === "prose" || part.text.trim().split("\n").length > SNIPPET_LINES) return undefined;
  return fenced(indented({ bare: part.text, masked: part.text, comments: [] }, "    ").trimEnd());
}

export class Answers {
  /** What each part offers to an explanation: nothing, unless it is an answer's own prose. */
  readonly offered: string[];
  /** The place of the first part that offers anything. */
  readonly opening: number;
  private readonly parts: Part[];
  /** The types and functions of the thread's code whose names are not ordinary words. */
  private readonly names: Set<string>;

  constructor({ parts }: Thread, myths: RegExp[]) {
    const question = parts.flatMap(({ asked, text }) => (asked ? text.slice(0, 3000) : [])).join("\n");
    // An answer may quote its question, and the line between the two may have been drawn too early.
    const isAskers = (part: Part): boolean =>
      question !== "" &&
      (askingScore(part) >= 2 ||
        (part.text.length > 25 &&
          [part.text.slice(0, 40), part.text.slice(-40)].some((end) => question.includes(end))));
    this.parts = parts;
    this.names = new Set(parts.flatMap(({ type, text }) => text.match(type === "code" ? DECLARED : SPOKEN_OF) ?? []));
    this.offered = parts.map((part) =>
      part.type !== "prose" || part.asked || isAskers(part) ? "" : substanceOf(part.text, myths),
    );
    this.opening = this.offered.findIndex(Boolean);
  }

  /** What a part's neighbour offers. */
  private offerNear(index: number, step: number): string {
    return (neighbour(this.parts, index, step) && this.offered[index + step]) || "";
  }

  /** Whether a text speaks of the thread's other code, and of none of these programs. */
  isOfOtherCode(text: string, findings: Finding[]): boolean {
    if (isFence(text) || /\byour (example|code|case)\b/.test(text)) return false;
    const named = text.match(/(?<!^)\b\w+/g)?.filter((word) => this.names.has(word)) ?? [];
    return named.length > 0 && !named.some((name) => findings.some(({ program }) => program.code.includes(name)));
  }

  opensOnOtherCode(text: string, finding: Finding): boolean {
    const isOfQuestion = !finding.block.part.asked && /^Your (call|code|example|function|program)\b/.test(text);
    return isOfQuestion || this.isOfOtherCode(sentencesOf(text)[0] ?? "", [finding]);
  }

  /** A paragraph, or some sentences of it, with what they need to make sense. Empty if that can't be had. */
  quote(index: number, text: string, finding: Finding): string {
    const whole = this.offered[index] ?? "";
    const before = whole.startsWith(text) ? this.leadTo(index) : [];
    if (!before) return "";
    if (!whole.endsWith(text)) return passageOf([...before, text]);
    const isLeadIn = index + 1 === finding.block.index && text.endsWith(":") && wordCount(text) < SHORT_WORDS / 2;
    const snippet = isLeadIn || needsItsCode(text) ? snippetOf(neighbour(this.parts, index, 1)) : undefined;
    if (snippet) return passageOf([...before, text, snippet]);
    const next = this.offerNear(index, 1);
    const isSequel =
      text.endsWith(":") ||
      (GOES_ON.test(next) && bearing(next, finding) >= SOME_BEARING) ||
      (Math.max(wordCount(text), wordCount(next)) < SHORT_WORDS && bearing(next, finding) >= 2 * SOME_BEARING);
    const goesOn = isSequel && /[.)]$/.test(next) && !this.isOfOtherCode(next, [finding]);
    return passageOf([...before, text, ...(goesOn ? [next] : [])]);
  }

  /** What comes before a paragraph that does not start a thought. Undefined if it is too much to show. */
  private leadTo(index: number): string[] | undefined {
    const text = this.offered[index] ?? "";
    const [previous, earlier] = [neighbour(this.parts, index, -1), neighbour(this.parts, index, -2)];
    // A reader may have taken a scrap of code for prose.
    const isCode =
      previous &&
      (previous.type !== "prose" || (wordCount(previous.text) <= FEWEST_WORDS && /[})\]]$/.test(previous.text)));
    const opening = earlier?.type === "prose" ? (sentencesOf(earlier.text).at(-1) ?? "") : "";
    if (isCode && STARTS_MIDWAY.test(text) && /[\w:]$/.test(opening)) {
      const snippet = snippetOf({ ...previous, type: "code" });
      return snippet ? [opening, snippet] : /^(the|an?|you|it)\b/.test(text) ? [] : undefined;
    }
    const verdict = this.offered[index - 1] ?? "";
    const isVerdict = index - 1 === this.opening && /^(No|Yes)\b/.test(verdict) && wordCount(verdict) < SHORT_WORDS;
    return previous?.text.endsWith(":") || (previous && isVerdict)
      ? [this.offered[index - 1] ?? ""]
      : this.antecedentOf(index);
  }

  /** What a paragraph such as "In the same way, ..." refers to: the end of the one before it. */
  private antecedentOf(index: number): string[] {
    if (!LEANS_BACK.test(this.offered[index] ?? "")) return [];
    const step = [-1, -2].find((back) => this.offerNear(index, back));
    return step
      ? [
          sentencesOf(closed(this.offered[index + step] ?? ""))
            .slice(-2)
            .join(" "),
        ]
      : [];
  }

  /** The prose that introduces an answer's block and remarks on it, if that says anything. */
  around(index: number, finding: Finding): string | undefined {
    const offer = (step: number): string => this.offerNear(index, step);
    const followsCode = neighbour(this.parts, index, -2)?.type === "code";
    const remark = this.remarkOn(index, finding);
    // Between two blocks, all but a paragraph's last sentence may be about the first.
    const lastSentence = substanceOf(sentencesOf(this.parts[index - 1]?.text ?? "").at(-1) ?? "");
    const before = followsCode && offer(-1) && wordCount(remark) >= SHORT_WORDS ? lastSentence : offer(-1);
    // "Call it like this:" leaves the explaining to the block before.
    const inherited = !before && !remark && followsCode ? this.around(index - 2, finding) : undefined;
    const isOwn =
      this.parts[index - 1]?.type === "prose" &&
      !(this.parts[index - 3]?.type === "code" && REFERS_BACK.test(offer(-2)));
    const earlier =
      wordCount(before) < SHORT_WORDS && isOwn && !this.opensOnOtherCode(offer(-2), finding) ? offer(-2) : "";
    const context = inherited ?? (earlier || (before ? this.antecedentOf(index - 1).join() : ""));
    const text = passageOf([before ? context : closed(context), closed(before), remark]);
    return wordCount(text) >= FEWEST_WORDS ? text : undefined;
  }

  /** The paragraph after a block and its output, if it is about that block. */
  remarkOn(index: number, { outcome, stated }: Finding): string {
    const transcript = [1, 2].find((offset) => isTranscript(this.parts[index + offset]));
    const step = (transcript ?? 0) + 1;
    const leadsOn = this.parts[index + step + 1]?.type === "code";
    const sentences = sentencesOf(this.offerNear(index, step));
    // A last sentence that runs into the next block belongs to that one.
    const remark = (leadsOn && !/[.!]$/.test(sentences.at(-1) ?? "") ? sentences.slice(0, -1) : sentences).join(" ");
    const isAbout =
      REFERS_BACK.test(remark) || sharedCount(wordsOf(remark), wordsOf(this.parts[index]?.text ?? "")) >= 3;
    // With nothing between answers, "This can't be done" after working code is the start of the next.
    const isContrary = outcome.type !== "compile-error" && !stated && /^This (can't|cannot|is not|isn't)/.test(remark);
    return (isAbout || (transcript && outcome.type === "compile-error") || this.offered[index - 1] === undefined) &&
      !isContrary
      ? remark
      : "";
  }
}
