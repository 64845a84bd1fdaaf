/** Chooses what to quote from a block's span. That is a quiz's answer, or what speaks of the rule that is proved. */
import type { Rule } from "../../../languages/rules/rule.ts";
import { phrasesOf } from "../../../text/prose.ts";
import { blamedText, type Found, failsToCompile } from "../programs/found.ts";
import {
  CONFIRMS,
  FAILS_TO_COMPILE,
  isEnglish,
  NAMES_A_CHOICE,
  POINTS_AHEAD,
  POINTS_ELSEWHERE,
  REPLIES_TO_A_CHOICE,
} from "../read/cue-words.ts";
import { bestReply, isOfOtherCode } from "../read/dump/replies.ts";
import type { Part } from "../read/section.ts";
import { leadsOn, wordCount } from "../read/sentences.ts";
import { wordsOf } from "../similarity.ts";
import { speaksOf } from "../topics.ts";
import { quoted, SIGNPOST_WORDS, substance } from "./quoting.ts";

/** A quiz's answer is about nothing else, and may come to its point last, so nearly any is quoted whole. */
const ANSWER_WORDS = 700;
const PASSAGE_WORDS = 120;
/** An answer that has fewer words than this left has made its point. */
const CLOSING_WORDS = 40;
const SNIPPET_LINES = 14;
/** With more paragraphs than this, a thread's answers go into other things than the one program. */
const FEW_REPLIES = 4;

function proseWords(parts: Part[]): number {
  return wordCount(parts.flatMap(({ type, text }) => (type === "prose" ? text : [])).join(" "));
}

/** The words of a text's inline code. */
function namedIn(text: string): string[] {
  return phrasesOf(text).flatMap((phrase) => (phrase.code ? [...wordsOf(phrase.text)] : []));
}

/** Of the replies to single choices, only that to the right one explains the program. */
function withoutWrongReplies(part: Part): Part[] {
  const reply = part.text.replace(REPLIES_TO_A_CHOICE, "").trimStart();
  if (!REPLIES_TO_A_CHOICE.test(part.text)) return [part];
  return CONFIRMS.test(reply) ? [{ ...part, text: reply.replace(CONFIRMS, "") }] : [];
}

/** Nothing marks where an answer in running text ends. Beside a rule, it ends where it leaves that and the program. */
function whileOnTopic(parts: Part[], found: Found, rule: Rule | undefined): Part[] {
  const { block, program } = found;
  const isMarked = block.span.after.some(({ type, under }) => type === "choices" || type === "answer" || under);
  if (!rule || isMarked) return parts;
  const own = wordsOf(program.code);
  const isOnTopic = (text: string): boolean =>
    speaksOf(text, rule, block.language) || namedIn(text).some((name) => own.has(name));
  const end = parts.findIndex(({ type, text }) => type === "prose" && !isOnTopic(text));
  return end < 0 ? parts : parts.slice(0, end);
}

/** The answer to a quiz, with the short pieces of code in it, but not the further programs that it ends with. */
function quizAnswer(found: Found, rule: Rule | undefined): string {
  const { block } = found;
  const told = block.span.after.filter(
    ({ type, under }) => type !== "choices" && type !== "answer" && under !== "hint",
  );
  // What follows such a line goes through the wrong choices.
  const wrong = told.findIndex(({ text }, index) => index > 0 && NAMES_A_CHOICE.test(text) && leadsOn(text));
  const all = (wrong < 0 ? told : told.slice(0, wrong)).flatMap(withoutWrongReplies);
  const further = all.findIndex(
    ({ type, text }, index) =>
      type !== "prose" &&
      block.reader.sketch(text).entry !== undefined &&
      proseWords(all.slice(0, Math.max(0, index - 1))) >= CLOSING_WORDS / 2 &&
      proseWords(all.slice(index)) < CLOSING_WORDS,
  );
  const isQuotable = ({ type, text }: Part): boolean =>
    type === "prose" || (type !== "missing" && text.trim().split("\n").length <= SNIPPET_LINES);
  const answer = substance((further > 0 ? all.slice(0, further - 1) : all).filter(isQuotable), block);
  return quoted(whileOnTopic(answer, found, rule), ANSWER_WORDS);
}

function threadAnswer(found: Found, rule: Rule | undefined): string {
  const { block, program } = found;
  const answers = block.span.after.filter(({ type, asked }) => type === "prose" && !asked);
  const replies = substance(answers, block).filter(({ text }) => !isOfOtherCode(text, program.code, block.section));
  if (block.span.isQuiz && answers.length <= FEW_REPLIES) return quoted(replies, ANSWER_WORDS);
  const reply =
    rule &&
    bestReply(
      replies.filter(({ text }) => isApt(text, found, rule)),
      `${rule.text} ${program.code}`,
    );
  return reply ? quoted([reply], PASSAGE_WORDS) : "";
}

/** Beside a rule, a passage is only a second voice. It must be about the rule, stand alone, and name no other code. */
function isApt(text: string, found: Found, rule: Rule): boolean {
  const { program, block, diagnosis } = found;
  const known = wordsOf(`${program.code} ${rule.text}`);
  const named = namedIn(text);
  // A specification's letters, as in "V and T have", are names too.
  named.push(...wordsOf(text.match(/\b[B-HJ-Z]\b/g)?.join(" ") ?? ""));
  const standsAlone = !POINTS_ELSEWHERE.test(text) && named.every((name) => known.has(name));
  // The span may go on to a change that would fail, or back to one that did.
  const isContrary = !failsToCompile(found) && FAILS_TO_COMPILE.test(text);
  // In another language a term shows little, unless the paragraph quotes the line that fails.
  const blamed = wordsOf(blamedText(found).join(" "));
  const isKnown = isEnglish(text) || named.some((name) => blamed.has(name));
  const isTrapShown = "message" in diagnosis || block.span.isAsked;
  return standsAlone && isKnown && !isContrary && speaksOf(text, rule, block.language, isTrapShown);
}

function pageSpan(found: Found, rule: Rule): string {
  const { block, origin, remark } = found;
  const { span, section, part } = block;
  const comments = (section.form === "source" ? block.comments : [remark ?? ""])
    .filter((text) => wordCount(text) >= SIGNPOST_WORDS)
    .map((text): Part => ({ type: "prose", text, line: part.line }));
  const after = span.after.filter(({ type, text }) => type === "prose" && !POINTS_AHEAD.test(text));
  // Beside a list of failing lines, only a line's own comment is sure to be about it.
  const own = origin === "one-error" ? comments : [...span.leadIn, ...comments, ...after];
  const apt = substance(own, block).filter(({ text }) => isApt(text, found, rule));
  return quoted(
    apt.slice(0, 1).map((each) => ({ ...each, marker: undefined })),
    PASSAGE_WORDS,
  );
}

export function passageOf(found: Found, rule: Rule | undefined): string {
  const { block, origin, stated } = found;
  // Prose that gets the result wrong explains nothing.
  if (stated) return "";
  if (block.part.asked) return threadAnswer(found, rule);
  const isAnswered = (block.span.isQuiz || block.section.form === "source") && origin === "written";
  const answer = isAnswered ? quizAnswer(found, rule) : "";
  // An answer in a thread speaks of the asker's code as much as of its own.
  return answer || (rule && block.section.form !== "thread" ? pageSpan(found, rule) : "");
}
