/** Chooses the prose that explains a program. It always comes from an answer. */
import { fenced } from "../../text/prose.ts";
import type { Part, Thread } from "../read/thread.ts";
import { best, sharedCount, wordsOf } from "../similarity.ts";
import { neighbour, sentencesOf } from "./claims.ts";

const MOST_WORDS = 130;
const ENOUGH_WORDS = 45;
const FEWEST_WORDS = 4;
/** How far from a program an explanation may be, in parts. */
const REACH = 40;
const CHATTER =
  /\bplayground\b|^(see|read|also see|see also|also take|check out|you (may|can|might) (also )?(want to take a look|refer|learn more|read|find more)|for (more )?details|references?|thanks?|hope|sorry|let us know|not sure|i('m| am) assuming|try (it|these)|run it|edit|play)\b|^\S*https?:\S+$|\?$/i;
const REASONING =
  /\b(because|since|therefore|so|thus|hence|reason|means|must|cannot|can't|only|not|never|instead|rule|spec|different|same|cop(y|ies|ied))\b|n't\b/gi;
const REFERS_BACK =
  /^(this|that|these|here|it|which|as you|the (above|first|second|reason|code|function|call|compiler)|note|notice|now|so|by |because|will )/i;

function wordCount(text: string): number {
  return text.split(/\s+/).filter(Boolean).length;
}

/** A paragraph less its links, thanks, questions and pointers to elsewhere. */
function substanceOf(text: string): string {
  const sentences = sentencesOf(text.slice(0, 3000).replace(/ ?\([^()]*\bplayground\b[^()]*\)/gi, ""));
  return sentences
    .map((sentence) => sentence.replace(/[;:,]? *\(?https?:\S+/g, "").trim())
    .filter((sentence) => !CHATTER.test(sentence))
    .join(" ");
}

/** Whole sentences up to the limit, with no colon left leading nowhere. */
function finished(paragraphs: string[]): string {
  let room = MOST_WORDS;
  const fitting = paragraphs.map((paragraph) => {
    const pieces = paragraph.startsWith("```") ? [paragraph] : sentencesOf(paragraph);
    return pieces
      .filter((piece) => {
        const isFirst = room === MOST_WORDS;
        room -= wordCount(piece);
        return isFirst || room >= 0;
      })
      .join(" ");
  });
  const text = fitting.filter(Boolean).join("\n\n");
  return text
    .replace(/(?<=[.!]\s+)[^.\n]{0,40}:$/, "")
    .trimEnd()
    .replace(/ ?[:;]$/, ".");
}

export class Passages {
  /** What each part offers to an explanation: nothing, unless it is an answer's own prose. */
  private readonly offered: string[];
  private readonly parts: Part[];

  constructor({ parts }: Thread) {
    const asked = parts.filter((part) => part.asked && part.type === "prose").slice(0, REACH);
    const isQuote = (text: string): boolean =>
      text.length > 25 && asked.some((part) => part.text.includes(text.replace(/ ?\[?\.{3}\]?$/, "").slice(0, 60)));
    this.parts = parts;
    this.offered = parts.map(({ type, text, asked }) =>
      type !== "prose" || asked || isQuote(text) ? "" : substanceOf(text),
    );
  }

  /** The prose that introduces an answer's block and remarks on it, if that says anything. */
  around(index: number): string | undefined {
    const offer = (step: number): string => (neighbour(this.parts, index, step) && this.offered[index + step]) || "";
    const before = offer(-1);
    const earlier = wordCount(before) < 15 && this.parts[index - 1]?.type === "prose" ? offer(-2) : "";
    const step = this.parts[index + 2]?.type === "output" ? 3 : 1;
    const next = this.parts[index + step];
    const names = wordsOf(this.parts[index]?.text ?? "");
    const isRemark = REFERS_BACK.test(offer(step)) || sharedCount(wordsOf(offer(step)), names) >= 3 || !before;
    const leadsOn = next?.text.endsWith(":") && sentencesOf(next.text).length === 1;
    const text = finished([earlier, before, isRemark && !leadsOn ? offer(step) : ""].filter(Boolean));
    return wordCount(text) >= FEWEST_WORDS ? text : undefined;
  }

  /** The passage near a part that says most about some code and its outcome. */
  about(index: number, subject: string): string | undefined {
    const words = wordsOf(subject);
    const start = Math.max(0, index - REACH);
    const nearby = this.offered.slice(start, index + REACH).map((text, offset) => ({ text, at: start + offset }));
    const candidates = nearby.filter(({ text }) => wordCount(text) >= FEWEST_WORDS);
    const chosen = best(candidates, (candidate) => {
      const { text, at } = candidate;
      const reasons = Math.min(4, text.match(REASONING)?.length ?? 0);
      // The first answer is the one that readers voted up, and it opens with its point.
      const lateness = this.parts[index]?.asked ? candidates.indexOf(candidate) : Math.abs(at - index);
      return Math.min(8, sharedCount(wordsOf(text), words)) + reasons - 2.5 * Math.sqrt(lateness);
    });
    return chosen && finished(this.passageFrom(chosen.at));
  }

  /** A paragraph with what it needs to make sense: the line that leads to it, and whatever it leads to. */
  private passageFrom(index: number): string[] {
    const lead = neighbour(this.parts, index, -1)?.text.endsWith(":") ? this.offered[index - 1] : "";
    const paragraphs = [lead ?? "", this.offered[index] ?? ""].filter(Boolean);
    for (let step = 1; step <= 4; step++) {
      const next = neighbour(this.parts, index, step);
      const leadsOn = /[:\w]$/.test(paragraphs.at(-1) ?? "");
      if (!next || next.asked || (!leadsOn && wordCount(paragraphs.join(" ")) >= ENOUGH_WORDS)) break;
      if (next.type === "prose") paragraphs.push(...[this.offered[index + step] ?? ""].filter(Boolean));
      else if (leadsOn && next.text.trim().split("\n").length <= 5) paragraphs.push(fenced(next.text));
      else break;
    }
    return paragraphs;
  }
}
