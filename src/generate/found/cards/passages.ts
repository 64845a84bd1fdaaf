/** Quotes a block's span, cut at a paragraph. */
import type { Rule } from "../../../languages/rules/rule.ts";
import { fenced, phrasesOf } from "../../../text/prose.ts";
import { blamedText, type Found, failsToCompile } from "../programs/found.ts";
import { FAILS_TO_COMPILE, isEnglish } from "../read/cue-words.ts";
import { bestReply, isOfOtherCode, withoutChatter } from "../read/dump/replies.ts";
import type { Part } from "../read/section.ts";
import { isQuestion, leadsOn, sentencesOf, wordCount } from "../read/sentences.ts";
import { sharedCount, wordsOf } from "../similarity.ts";
import { speaksOf } from "../topics.ts";

/** A quiz's answer is about nothing else, so more of it is quoted. */
const ANSWER_WORDS = 420;
const PASSAGE_WORDS = 120;
/** Fewer words than this, as in "Key points:" or "Try it yourself.", only point somewhere. */
const SIGNPOST_WORDS = 7;
const FEWEST_WORDS = 4;
const SNIPPET_LINES = 8;
/** With more paragraphs than this, a thread's answers go into other things than the one program. */
const FEW_REPLIES = 4;
const SHARED_WORDS = 3;

/** A paragraph that led up to code which is not quoted, made to end on its own. */
function closed(text: string): string {
  if (!leadsOn(text) || isQuestion(text)) return text;
  const sentences = sentencesOf(text);
  const last = sentences.at(-1) ?? "";
  const isPointer = sentences.length > 1 && wordCount(last) < 2 * SIGNPOST_WORDS;
  return isPointer ? text.slice(0, text.lastIndexOf(last)).trim() : text.replace(/[:,]$/, ".").replace(/：$/, "。");
}

/** Whole paragraphs up to a limit. Only a first one that is too long by itself is cut, at a sentence. */
function quoted(parts: Part[], mostWords: number): string {
  const texts: string[] = [];
  let room = mostWords;
  for (const [index, { type, text, marker }] of parts.entries()) {
    const isSnippet = type !== "prose";
    const sentences = isSnippet ? [] : sentencesOf(text);
    while (texts.length === 0 && sentences.length > 1 && wordCount(sentences.join(" ")) > 1.5 * room) sentences.pop();
    const whole = sentences.length < sentencesOf(text).length ? sentences.join(" ") : text;
    room -= wordCount(isSnippet ? text : whole);
    if (room < 0 && texts.length > 0) break;
    const isLast = parts[index + 1] === undefined;
    const goesOn = !isLast && (parts[index + 1]?.type !== "prose" || parts[index + 1]?.marker !== undefined);
    texts.push(isSnippet ? fenced(text.trimEnd()) : `${marker ? "- " : ""}${goesOn ? whole : closed(whole)}`);
  }
  const passage = texts.map((text, index) =>
    index + 1 === texts.length && !text.startsWith("```") ? closed(text) : text,
  );
  return wordCount(passage.join(" ")) >= FEWEST_WORDS ? passage.join("\n\n") : "";
}

/** Paragraphs less their signposts, questions and myths. */
function substance(parts: Part[], { block }: Found): Part[] {
  const { language, section } = block;
  const cleaned = parts.map((part) => {
    if (part.type !== "prose") return part;
    const text = section.form === "thread" ? withoutChatter(part.text) : part.text;
    const sentences = sentencesOf(text);
    const kept = sentences.filter((sentence) => !language.myths.some((myth) => myth.test(sentence)));
    return { ...part, text: kept.length < sentences.length ? kept.join(" ") : text };
  });
  const says = ({ type, text }: Part): boolean => type !== "prose" || (text !== "" && !isQuestion(text));
  const isSignpost = ({ type, text, marker }: Part): boolean =>
    type === "prose" && !marker && wordCount(text) < SIGNPOST_WORDS && !text.includes("`");
  const said = cleaned.filter(says);
  return said.some((part) => part.type === "prose" && !isSignpost(part))
    ? said.filter((part) => !isSignpost(part))
    : said.filter(({ type, text }) => type === "prose" && !leadsOn(text));
}

/** The answer to a quiz, with the short pieces of code that it leads up to. It ends where another program is brought in. */
function quizAnswer(found: Found): string {
  const { span, reader } = found.block;
  const all = span.after.filter(({ type, under }) => type !== "choices" && type !== "answer" && under !== "hint");
  const next = all.findIndex(({ type, text }, index) => index > 1 && type !== "prose" && reader.sketch(text).entry);
  const isExplained =
    wordCount(
      all
        .slice(0, next - 1)
        .map(({ text }) => text)
        .join(" "),
    ) >=
    3 * SIGNPOST_WORDS;
  const parts = next > 0 && isExplained ? all.slice(0, next - 1) : all;
  const isQuoted = ({ type, text }: Part, index: number): boolean =>
    type === "prose" ||
    (type !== "missing" && parts[index - 1]?.type === "prose" && text.trim().split("\n").length <= SNIPPET_LINES);
  const kept = substance(parts.filter(isQuoted), found);
  return quoted(
    kept.slice(
      Math.max(
        0,
        kept.findIndex(({ type }) => type === "prose"),
      ),
    ),
    ANSWER_WORDS,
  );
}

function threadAnswer(found: Found, rule: Rule | undefined): string {
  const { block, program, diagnosis } = found;
  const answers = block.span.after.filter(({ type, asked }) => type === "prose" && !asked);
  const replies = substance(answers, found).filter(({ text }) => !isOfOtherCode(text, program.code, block.section));
  if (answers.length <= FEW_REPLIES && !rule) return quoted(replies, PASSAGE_WORDS);
  const problem = "message" in diagnosis ? `${blamedText(found).join(" ")} ${diagnosis.message}` : program.code;
  const apt = replies.filter(({ text }) => !rule || speaksOf(text, rule, block.language));
  const reply = bestReply(apt, `${rule?.text ?? ""} ${problem}`, SHARED_WORDS);
  return quoted(reply ? [reply] : answers.length <= FEW_REPLIES ? apt : [], PASSAGE_WORDS);
}

/** Whether prose is about a failure that no rule explains: it quotes the failing line, or has the words of the error. */
function speaksOfFailure(text: string, found: Found): boolean {
  const { diagnosis } = found;
  const blamed = blamedText(found).join("\n");
  const quotes = phrasesOf(text).some(
    (phrase) => phrase.code && phrase.text.length > 2 && blamed.includes(phrase.text),
  );
  const echoes = "message" in diagnosis ? sharedCount(wordsOf(text), wordsOf(diagnosis.message)) : 0;
  return echoes + Number(quotes) + Number(FAILS_TO_COMPILE.test(text)) >= 2;
}

function pageSpan(found: Found, rule: Rule | undefined): string {
  const { block, origin, remark, program } = found;
  const { span, section } = block;
  const comments = section.form === "source" ? block.comments : remark ? [remark] : [];
  const asProse = (text: string): Part => ({ type: "prose", text, line: block.part.line });
  const isApt = ({ type, text }: Part): boolean =>
    type === "prose" &&
    // The span may go on to a change that would fail, or back to one that did.
    (failsToCompile(found) || !FAILS_TO_COMPILE.test(text)) &&
    (section.form !== "thread" || !isOfOtherCode(text, program.code, section));
  const after = substance(span.after.filter(isApt), found);
  const leadIn = substance(span.leadIn.filter(isApt), found);
  const remarks = substance(comments.map(asProse), found).filter(({ text }) => wordCount(text) >= SIGNPOST_WORDS);
  // A program that stands as it was written is what the span is about, as far as can be told.
  const isSubject = origin === "written" && ("message" in found.diagnosis || rule === undefined);
  const isUnread = !isEnglish([...leadIn, ...after].map(({ text }) => text).join(" "));
  if (isSubject && (isUnread || (!rule && !failsToCompile(found)))) {
    return quoted([...leadIn.slice(-1), ...remarks, ...after], PASSAGE_WORDS);
  }
  const apt = [...leadIn, ...remarks, ...after].filter(({ text }) =>
    rule ? speaksOf(text, rule, block.language) : speaksOfFailure(text, found),
  );
  return quoted(apt.map((part) => ({ ...part, marker: undefined })).slice(0, rule ? 2 : 3), PASSAGE_WORDS);
}

/** What the document says of a program. Where a rule is proved, only what speaks of that rule is quoted. */
export function passageOf(found: Found, rule: Rule | undefined): string {
  const { block, origin, stated } = found;
  // Prose that gets the result wrong is no help beside a rule that gets it right.
  if (stated && rule) return "";
  if (block.part.asked) return threadAnswer(found, rule);
  const answer =
    (block.span.isAsked || block.section.form === "source") && origin === "written" ? quizAnswer(found) : "";
  return answer || pageSpan(found, rule);
}
