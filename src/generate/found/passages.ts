/** Chooses the prose that explains a program. It always comes from an answer. */
import { indented } from "../../languages/scan.ts";
import { fenced } from "../../text/prose.ts";
import type { Part, Thread } from "../read/thread.ts";
import { askingScore } from "../read/voices.ts";
import { best, sharedCount, wordsOf } from "../similarity.ts";
import { COMPILES, FAILS, FAILS_TO_COMPILE, neighbour, sentencesOf } from "./claims.ts";
import { piecesOf } from "./complete.ts";
import { bodyLines, type Finding, failsToCompile } from "./finding.ts";
import { ownRule } from "./rule.ts";
import { closed, isFence, passageOf, substanceOf, wordCount } from "./wording.ts";

const FEWEST_WORDS = 4;
const SHORT_WORDS = 20;
const ENOUGH_WORDS = 45;
const SNIPPET_LINES = 5;
const REASONING =
  /\b(because|since|therefore|so|thus|hence|reason|means|must|cannot|only|not|never|instead|rule|spec|different|same|cop(y|ies|ied))\b|n't\b/gi;
const REFERS_BACK =
  /^(this|that|these|here|it|which|then|as you|the (above|first|second|reason|code|function|call|compiler|thing)|note|notice|because|will)\b/i;
const LEANS_BACK =
  /^(So|This (means|kind)|Note that this|In the same way|After this|It now|Similarly|Likewise|Or|this)\b/;
const ASIDE = /^(Plus|Also|By the way|BTW|P\.?S)\b|^[^.]*\beither[,.]/;
const DECLARED = /(?<=\b(?:func|fn|type|struct) )[a-z]*[A-Z]\w{2,}/g;
const SPOKEN_OF = /\b[a-z]+[A-Z]\w+(?= (?:function|method)\b)/g;
/** Words of compilers' messages that say nothing of which rule was broken. */
const GENERIC = /\b(cannot|use|value|variable|types?|arguments?|invalid|operation)\b/g;

/** What a passage should talk about: the blamed line and its message, or failing that the whole program. */
function subjectOf({ program, outcome, reading }: Finding): string {
  if (outcome.type !== "compile-error") return bodyLines(program.code).join("\n");
  return `${program.code.split("\n")[outcome.line - 1]} ${outcome.message.replace(GENERIC, "")} ${reading.mark?.remark ?? ""}`;
}

/** What a run or a compiler printed, pasted into the document. */
function isTranscript(part: Part | undefined): boolean {
  return part?.type === "output" || (part?.type === "code" && /^(\$ |error\b|\S*\.go:\d)/.test(part.text));
}

function isSnippet(code: string): boolean {
  return code.trim().split("\n").length <= SNIPPET_LINES;
}

export class Passages {
  /** What each part offers to an explanation: nothing, unless it is an answer's own prose. */
  private readonly offered: string[];
  private readonly parts: Part[];
  /** The types and functions of the thread's code whose names are not ordinary words. */
  private readonly names: Set<string>;

  constructor({ parts }: Thread, myths: RegExp[]) {
    const question = parts.flatMap(({ asked, text }) => (asked ? text.slice(0, 3000) : [])).join("\n");
    // An answer may quote its question, and the line between the two may have been drawn too early.
    const isAskers = (part: Part): boolean =>
      question !== "" &&
      (askingScore(part) >= 2 || (part.text.length > 25 && question.includes(part.text.slice(0, 40))));
    this.parts = parts;
    this.names = new Set(parts.flatMap(({ type, text }) => text.match(type === "code" ? DECLARED : SPOKEN_OF) ?? []));
    this.offered = parts.map((part) =>
      part.type !== "prose" || part.asked || isAskers(part) ? "" : substanceOf(part.text, myths),
    );
  }

  /** The prose that explains this very program, if any does. */
  for(finding: Finding): string | undefined {
    const { block, reading } = finding;
    if (block.part.asked) return this.about(finding);
    const { mark, origin } = reading;
    const remark = mark && wordCount(mark.remark) >= FEWEST_WORDS ? mark.remark : "";
    const comments = reading.comments.filter((comment) => wordCount(comment) >= 8 && substanceOf(comment) !== "");
    // The prose next to a block is about the block as it was written.
    const own =
      origin !== "uncommented" ? this.around(block.index, finding) : remark && this.remarkOn(block.index, finding);
    if (own && this.opensOnOtherCode(own, finding)) return undefined;
    // Prose on what happens at run time can't explain a program that never runs.
    const isApt = !failsToCompile(finding) || FAILS.test(own || "") || !/\b(run.?time|panics?)\b/i.test(own || "");
    const prose = (isApt && own) || (remark && origin === "uncommented" ? "" : (this.about(finding) ?? ""));
    // A comment is cut off from its line, and often only repeats the compiler, so it is a last resort.
    const scraps = wordCount(prose) < SHORT_WORDS ? [remark, ...comments.slice(0, 1)] : [];
    return passageOf([prose, ...scraps]) || undefined;
  }

  /** Whether a text speaks of the thread's other code, and of none of these programs. */
  isOfOtherCode(text: string, findings: Finding[]): boolean {
    if (isFence(text) || /\byour (example|code|case)\b/.test(text)) return false;
    const named = text.match(/(?<!^)\b\w+/g)?.filter((word) => this.names.has(word)) ?? [];
    return named.length > 0 && !named.some((name) => findings.some(({ program }) => program.code.includes(name)));
  }

  /** The passage that says most about a program and its outcome. */
  about(finding: Finding): string | undefined {
    const { index, part } = finding.block;
    const subject = subjectOf(finding);
    const words = wordsOf(subject);
    const phrases = [...new Set(subject.split(/\s+/))].filter(
      (phrase) => phrase.length > 4 && /\w[.([\]]+\w|\w\(/.test(phrase),
    );
    // A name that no dictionary has ties a paragraph to this very program.
    const declared = piecesOf(finding.completion.sketch).flatMap(({ declares }) => declares);
    const names = wordsOf(declared.filter((name) => /[a-z][A-Z\d]/.test(name)).join(" "));
    const rule = wordsOf(ownRule(finding) ?? "");
    const candidates = [...this.offered.entries()].filter(
      ([, text]) => wordCount(text) >= FEWEST_WORDS && !this.opensOnOtherCode(text, finding),
    );
    const chosen = best(candidates, (candidate) => {
      const [at, text] = candidate;
      const quotes = Math.min(2, phrases.filter((phrase) => text.includes(phrase)).length);
      const reasons = Math.min(4, text.match(REASONING)?.length ?? 0) + (/\bbecause\b/i.test(text) ? 1.5 : 0);
      const named = Math.min(2, sharedCount(wordsOf(text), names));
      const mood = failsToCompile(finding)
        ? Number(FAILS.test(text)) - 5 * Number(COMPILES.test(text))
        : -2 * Number(FAILS_TO_COMPILE.test(text));
      // The first answer is the one that readers voted up, and it opens with its point.
      const lateness = 2.5 * Math.sqrt(candidates.indexOf(candidate));
      const distance = Math.abs(at - index) * (at > index + (failsToCompile(finding) ? 2 : 1) ? 4 : 1.5);
      const overlap = Math.min(8, sharedCount(wordsOf(text), words));
      // A writer may quote something only to say that it does not apply.
      const isRebutted = this.offered.slice(at + 1, at + 3).some((next) => /^But\b.*n't\b/.test(next));
      const bearing = Math.min(6, sharedCount(wordsOf(text), rule)) - 6 * Number(isRebutted || ASIDE.test(text));
      return overlap + bearing + 3 * quotes + 2 * named + reasons + mood - (part.asked ? lateness : distance);
    });
    if (!chosen) return undefined;
    const [at] = chosen;
    // Prose beyond another block of code belongs to that block, or to another answer.
    const isAstray =
      !part.asked && !failsToCompile(finding) && this.parts.slice(index + 1, at).some(({ type }) => type === "code");
    if (isAstray) return undefined;
    const lead = part.asked ? this.openingBefore(at) : [];
    return passageOf([...lead, ...this.antecedentOf(at), ...this.paragraphsFrom(at, index)]);
  }

  private opensOnOtherCode(text: string, finding: Finding): boolean {
    const isOfQuestion = !finding.block.part.asked && /^Your (call|code|example|function|program)\b/.test(text);
    return isOfQuestion || this.isOfOtherCode(sentencesOf(text)[0] ?? "", [finding]);
  }

  /** An answer opens with its point, which a later paragraph takes for granted. */
  private openingBefore(index: number): string[] {
    const start = Math.max(
      0,
      this.parts.slice(0, index + 1).findLastIndex(({ opensPost }) => opensPost),
    );
    // Where nothing marks the answers, a whole program usually ends one.
    if (this.parts.slice(start, index).some(({ type, text }) => type === "code" && !isSnippet(text))) return [];
    const sentences: string[] = [];
    for (const sentence of this.offered.slice(start, index).filter(Boolean).map(closed).flatMap(sentencesOf)) {
      // What follows a sentence that broke off is its list.
      if (!sentence || wordCount(sentences.join(" ")) >= SHORT_WORDS) break;
      sentences.push(sentence);
    }
    return [sentences.join(" ")];
  }

  /** What a paragraph such as "In the same way, ..." refers to: the end of the one before it. */
  private antecedentOf(index: number): string[] {
    if (!LEANS_BACK.test(this.offered[index] ?? "")) return [];
    const step = [-1, -2].find((back) => neighbour(this.parts, index, back) && this.offered[index + back]);
    return step
      ? [
          sentencesOf(closed(this.offered[index + step] ?? ""))
            .slice(-2)
            .join(" "),
        ]
      : [];
  }

  /** The prose that introduces an answer's block and remarks on it, if that says anything. */
  private around(index: number, finding: Finding): string | undefined {
    const offer = (step: number): string => (neighbour(this.parts, index, step) && this.offered[index + step]) || "";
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
  private remarkOn(index: number, { outcome, stated }: Finding): string {
    const transcript = [1, 2].find((offset) => isTranscript(this.parts[index + offset]));
    const step = (transcript ?? 0) + 1;
    const leadsOn = this.parts[index + step + 1]?.type === "code";
    const sentences = sentencesOf((neighbour(this.parts, index, step) && this.offered[index + step]) || "");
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

  /** A paragraph with what it needs to make sense: the line that leads to it, and whatever it leads to. */
  private paragraphsFrom(index: number, program: number): string[] {
    const lead = neighbour(this.parts, index, -1)?.text.endsWith(":") ? this.offered[index - 1] : "";
    const paragraphs = [lead ?? "", this.offered[index] ?? ""].filter(Boolean);
    for (let step = 1; step <= 4; step++) {
      const next = neighbour(this.parts, index, step);
      const leadsOn = /[:\w]$/.test(paragraphs.at(-1) ?? "");
      if (!next || next.asked || (!leadsOn && wordCount(paragraphs.join(" ")) >= ENOUGH_WORDS)) break;
      const { type, text } = next;
      if (type === "prose") paragraphs.push(...[this.offered[index + step] ?? ""].filter(Boolean));
      else if (!leadsOn || index + step === program || !isSnippet(text)) break;
      else paragraphs.push(fenced(indented({ bare: text, masked: text, comments: [] }, "    ").trimEnd()));
    }
    return paragraphs;
  }
}
