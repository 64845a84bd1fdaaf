/** Makes a document's paragraphs stand alone on a card. */
import { fenced } from "../../../text/prose.ts";
import { withoutComments } from "../programs/commented-lines.ts";
import type { Block } from "../read/blocks.ts";
import { ASIDE, BOILERPLATE, NAMES_A_CHOICE } from "../read/cue-words.ts";
import { withoutChatter } from "../read/dump/replies.ts";
import type { Part } from "../read/section.ts";
import { isQuestion, leadsOn, sentencesOf, wordCount } from "../read/sentences.ts";

/** Fewer words than this, as in "Key points:" or "Try it yourself.", only point somewhere. */
export const SIGNPOST_WORDS = 7;
const FEWEST_WORDS = 4;

/** A paragraph that led up to code which is not quoted, made to end on its own. */
function closed(text: string): string {
  if (!leadsOn(text) || isQuestion(text)) return text;
  const sentences = sentencesOf(text);
  const last = sentences.at(-1) ?? "";
  const isPointer = sentences.length > 1 && wordCount(last) < 2 * SIGNPOST_WORDS;
  return isPointer ? text.slice(0, text.lastIndexOf(last)).trim() : text.replace(/[:,]$/, ".").replace(/：$/, "。");
}

function cutAtASentence(text: string, mostWords: number): string {
  const sentences = sentencesOf(text);
  const count = sentences.findIndex((_, at) => wordCount(sentences.slice(0, at + 1).join(" ")) > mostWords);
  return count < 0 ? text : sentences.slice(0, Math.max(1, count)).join(" ");
}

/** Whole paragraphs up to a limit. Only a first one that is far too long by itself is cut. */
export function quoted(parts: Part[], mostWords: number): string {
  const kept: Part[] = [];
  let room = mostWords;
  for (const part of parts) {
    room -= wordCount(part.text);
    if (room < 0 && kept.length > 0) break;
    kept.push(room < 0 ? { ...part, text: cutAtASentence(part.text, 1.5 * mostWords) } : part);
  }
  const texts = kept.map(({ type, text, marker }, index) => {
    const next = kept[index + 1];
    const goesOn = next !== undefined && (next.type !== "prose" || next.marker !== undefined);
    return type === "prose" ? `${marker ? "- " : ""}${goesOn ? text : closed(text)}` : fenced(text.trim());
  });
  return wordCount(texts.join(" ")) >= FEWEST_WORDS ? texts.join("\n\n") : "";
}

function cleaned(part: Part, { language, section, reader }: Block): Part {
  if (part.type !== "prose") {
    const code = reader.withoutMarkup(part.text);
    return { ...part, text: BOILERPLATE.test(code) ? withoutComments(code, reader) : code };
  }
  const said = section.form === "thread" ? withoutChatter(part.text) : part.text;
  const text = said.replace(/ ?\([^()`]*\)/g, (remark) => (ASIDE.test(remark) ? "" : remark));
  const sentences = sentencesOf(text);
  const kept = sentences.filter(
    (sentence) => ![ASIDE, NAMES_A_CHOICE, ...language.myths].some((unwanted) => unwanted.test(sentence)),
  );
  return { ...part, text: kept.length < sentences.length ? kept.join(" ") : text };
}

/** Paragraphs less their signposts, questions, asides and myths. Code stays only after the prose that brings it in. */
export function substance(parts: Part[], block: Block): Part[] {
  const all = parts.map((part) => cleaned(part, block));
  const isSaid = ({ text }: Part): boolean => text !== "" && !isQuestion(text);
  const isSignpost = ({ text, marker }: Part, index: number): boolean =>
    !marker && wordCount(text) < SIGNPOST_WORDS && !text.includes("`") && (all[index + 1]?.type ?? "prose") === "prose";
  const hasSubstance = all.some((part, index) => part.type === "prose" && isSaid(part) && !isSignpost(part, index));
  const keeps = all.map(
    (part, index) =>
      part.type === "prose" && isSaid(part) && !(hasSubstance ? isSignpost(part, index) : leadsOn(part.text)),
  );
  return all.filter((part, index) => (part.type === "prose" ? keeps[index] : keeps[index - 1]));
}
