/** Chooses what to quote from a block's span. Where a rule is proved, only what speaks of that rule is quoted. */
import type { Rule } from "../../../languages/rules/rule.ts";
import { phrasesOf } from "../../../text/prose.ts";
import { blamedText, type Found, failsToCompile } from "../programs/found.ts";
import { FAILS_TO_COMPILE, isEnglish, NAMES_A_CHOICE, POINTS_AHEAD, POINTS_ELSEWHERE } from "../read/cue-words.ts";
import { bestReply, isOfOtherCode } from "../read/dump/replies.ts";
import type { Part } from "../read/section.ts";
import { leadsOn, wordCount } from "../read/sentences.ts";
import { sharedCount, wordsOf } from "../similarity.ts";
import { speaksOf, termsIn } from "../topics.ts";
import { quoted, SIGNPOST_WORDS, substance } from "./quoting.ts";

/** A quiz's answer is about nothing else, and may come to its point last, so nearly any is quoted whole. */
const ANSWER_WORDS = 700;
const PASSAGE_WORDS = 120;
/** An answer that has fewer words than this left has made its point. */
const CLOSING_WORDS = 40;
const SNIPPET_LINES = 14;
/** With more paragraphs than this, a thread's answers go into other things than the one program. */
const FEW_REPLIES = 4;
const SHARED_WORDS = 3;

function proseWords(parts: Part[]): number {
  return wordCount(parts.flatMap(({ type, text }) => (type === "prose" ? text : [])).join(" "));
}

/** The answer to a quiz, with the short pieces of code in it, but not the further programs that it ends with. */
function quizAnswer({ block }: Found): string {
  const told = block.span.after.filter(
    ({ type, under }) => type !== "choices" && type !== "answer" && under !== "hint",
  );
  // What follows such a line goes through the wrong choices.
  const wrong = told.findIndex(({ text }, index) => index > 0 && NAMES_A_CHOICE.test(text) && leadsOn(text));
  const all = wrong < 0 ? told : told.slice(0, wrong);
  const further = all.findIndex(
    ({ type, text }, index) =>
      type !== "prose" &&
      block.reader.sketch(text).entry !== undefined &&
      proseWords(all.slice(0, Math.max(0, index - 1))) >= CLOSING_WORDS / 2 &&
      proseWords(all.slice(index)) < CLOSING_WORDS,
  );
  const isQuotable = ({ type, text }: Part): boolean =>
    type === "prose" || (type !== "missing" && text.trim().split("\n").length <= SNIPPET_LINES);
  return quoted(substance((further > 0 ? all.slice(0, further - 1) : all).filter(isQuotable), block), ANSWER_WORDS);
}

function threadAnswer(found: Found, rule: Rule | undefined): string {
  const { block, program, diagnosis } = found;
  const answers = block.span.after.filter(({ type, asked }) => type === "prose" && !asked);
  const replies = substance(answers, block).filter(({ text }) => !isOfOtherCode(text, program.code, block.section));
  if (answers.length <= FEW_REPLIES && !rule) return quoted(replies, PASSAGE_WORDS);
  const problem = "message" in diagnosis ? `${blamedText(found).join(" ")} ${diagnosis.message}` : program.code;
  // The first answer is about the question whatever its words, so a term of the rule is enough there.
  const isOfRule = (text: string, known: Rule): boolean =>
    speaksOf(text, known, block.language) || (text === replies[0]?.text && termsIn(text, known) > 0);
  const apt = replies.filter(({ text }) => !rule || (isOfRule(text, rule) && standsAlone(text, found, rule)));
  const reply = bestReply(apt, `${rule?.text ?? ""} ${problem}`, SHARED_WORDS);
  return quoted(reply ? [reply] : answers.length <= FEW_REPLIES ? apt : [], PASSAGE_WORDS);
}

function quotesBlamed(text: string, found: Found): boolean {
  const blamed = blamedText(found).join("\n");
  return phrasesOf(text).some((phrase) => phrase.code && phrase.text.length > 2 && blamed.includes(phrase.text));
}

/** Whether prose is about a failure: it quotes the failing line, says that it fails, or has the words of the error. */
function speaksOfFailure(text: string, found: Found): boolean {
  const { diagnosis } = found;
  const signs = Number(quotesBlamed(text, found)) + Number(FAILS_TO_COMPILE.test(text));
  const echoes = "message" in diagnosis ? sharedCount(wordsOf(text), wordsOf(diagnosis.message)) : 0;
  return isEnglish(text) ? echoes + 2 * signs >= 4 : signs > 0;
}

/** Beside a rule, a passage is only a second voice. So it must stand alone, and name no code but this program's. */
function standsAlone(text: string, { program }: Found, rule: Rule): boolean {
  const known = wordsOf(`${program.code} ${rule.text}`);
  const named = phrasesOf(text).flatMap((phrase) => (phrase.code ? [...wordsOf(phrase.text)] : []));
  return !POINTS_ELSEWHERE.test(text) && named.every((name) => known.has(name));
}

function pageSpan(found: Found, rule: Rule | undefined): string {
  const { block, origin, remark, program } = found;
  const { span, section, language } = block;
  const isOfThis = ({ type, text }: Part): boolean =>
    type === "prose" &&
    // The span may go on to a change that would fail, or back to one that did.
    (failsToCompile(found) || !FAILS_TO_COMPILE.test(text)) &&
    (section.form !== "thread" || !isOfOtherCode(text, program.code, section));
  const leadIn = substance(span.leadIn.filter(isOfThis), block);
  const after = substance(
    span.after.filter((part) => isOfThis(part) && !POINTS_AHEAD.test(part.text)),
    block,
  );
  const comments = (section.form === "source" ? block.comments : [remark ?? ""])
    .filter((text) => wordCount(text) >= SIGNPOST_WORDS)
    .map((text): Part => ({ type: "prose", text, line: block.part.line }));
  // Beside a list of failing lines, only a line's own comment is sure to be about it.
  const isOneOfSeveral = origin === "one-error" && rule !== undefined;
  const remarks = substance(comments, block);
  const all = (isOneOfSeveral ? remarks : [...leadIn, ...remarks, ...after]).map((part) => ({
    ...part,
    marker: undefined,
  }));
  const isUnread = !isEnglish(all.map(({ text }) => text).join(" "));
  // With no rule to go by, a program that stands as it was written is what its span is about.
  if (!rule && origin === "written" && (isUnread || !failsToCompile(found))) {
    return quoted(all.slice(Math.max(0, leadIn.length - 1)), PASSAGE_WORDS);
  }
  const isTrapShown = "message" in found.diagnosis || section.form === "thread";
  const isApt = ({ text }: Part): boolean =>
    rule ? speaksOf(text, rule, language, isTrapShown) && standsAlone(text, found, rule) : speaksOfFailure(text, found);
  const most = !rule ? 3 : "message" in found.diagnosis ? 2 : 1;
  return quoted(all.filter(isApt).slice(0, most), PASSAGE_WORDS);
}

export function passageOf(found: Found, rule: Rule | undefined): string {
  const { block, origin, stated } = found;
  // Prose that gets the result wrong is no help beside a rule that gets it right, or where it explains an error that is none.
  if (stated && (rule || block.claim.failsToCompile)) return "";
  if (block.part.asked) return threadAnswer(found, rule);
  const isAnswered = (block.span.isAsked || block.section.form === "source") && origin === "written";
  return (isAnswered && quizAnswer(found)) || pageSpan(found, rule);
}
