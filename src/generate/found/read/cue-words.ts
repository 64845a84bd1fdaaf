/**
 * The few words that the read step knows. Structure comes first: a quiz in a language that is not here is still told
 * by its choices, its folds and its repeated headings.
 */

import { isQuestion } from "./sentences.ts";

function anyOf(words: string): string {
  return words.trim().split(/\s+/).join("|").replaceAll("_", " ");
}

const ANSWERS = anyOf(`answers? solutions? explanations? antwort lösung erklärung réponse explication respuesta solución
  explicación resposta solução explicação risposta soluzione odpowiedź ответ решение объяснение пояснение відповідь
  参考答案及解析 答案及解析 答案解析 答案 解析 解答 回答 答 解説 答え 정답 해설`);
const QUESTIONS = anyOf("q question frage pregunta pergunta domanda pytanie вопрос питання 问题 题目 問題 문제");
const STEPS = anyOf(
  "fix problem output result example why bad good wrong right code error workaround update edit note",
);
const QUALIFIER = String.raw`(?:\d+ |(?:the|an?|accepted|top|best|your|correct|show|see) |参考|正确)*`;

/** A heading or a fold's summary. */
export const ANSWER_HEADING: RegExp = new RegExp(`^\\P{L}*${QUALIFIER}(?:${ANSWERS})(?: \\d+)?\\P{L}*$`, "iu");
export const QUESTION_HEADING: RegExp = new RegExp(`^${QUALIFIER}(?:${QUESTIONS})(?: ?\\d+)?[:：]?$`, "iu");
export const HINT_HEADING: RegExp = /^(hints?|hinweis|indice|pista|подсказка|提示|ヒント)\P{L}*$/iu;
/** A heading that names a step of the section before it. */
export const STEP_HEADING: RegExp = new RegExp(`^${QUALIFIER}(?:${STEPS})s?(?: \\d+)?[:?]?$`, "i");
/** The same words, at the start of a paragraph. */
export const ANSWER_LABEL: RegExp = new RegExp(`^${QUALIFIER}(?:${ANSWERS})(?: \\d+)? ?(?:[:：]\\s*|$)`, "iu");
export const QUESTION_LABEL: RegExp = new RegExp(`^(?:${QUESTIONS})(?: \\d+)?(?:[:：]\\s*|$)`, "iu");

/** A sentence that asks what a program does. */
const ASKS_FOR_RESULT =
  /\b(what|will|does|would|guess)\b.*\b(print|output|return|compile|panic|happen|result|wrong)\w*\b.*\?|\bguess\b.*\boutput\b|(什么|能否|是否|写出|吗).*(输出|打印|编译|结果)|(输出|打印|编译|结果|返回).*(什么|吗|多少)|有什么问题|что (выведет|напечатает|будет)|скомпилируется|何が出力|was gibt .* aus|qu[ée] imprime|qu'affiche/iu;
/** A tutorial's way of coming to its next topic. */
const ASKS_HOW = /\bif (we|you) (want|need)(ed)? to\b/i;
export const ANNOUNCES_OUTPUT: RegExp = /\b(outputs?|prints?)\b|输出|вывод/iu;
export const ONLY_WISHES: RegExp = /\b(if|expect\w*|want\w*|should|would|hop\w+|desired|instead of|might|may|like)\b/i;
export const FAILS_TO_COMPILE: RegExp =
  /\b(not|won't|fails? to|failed to)( be)? compiled?\b|n[’']t compile|\bcompil\w+([ -]time)? error|\bcompiler (will )?(complain|reject|refuse|fail)|\bsyntax error|编译(失败|错误|报错|不通过)|(无法|不能)(通过)?编译|не скомпилир|ошибк\p{L} компиляции/iu;
/** A comment that marks its line as one that fails. */
export const MARKS_ERROR: RegExp =
  /(?<!\b(no|without|an?|the|handle|check|return) )\b(error|illegal|invalid|cannot|can't|fails?)\b|\b(not|n't|won't) (compile|allowed|ok)|❌|⚠|错|非法|ошибка/iu;
export const SPEAKS_OF_PANIC: RegExp =
  /panic|deadlock|crash|fatal|run.?time error|out of (range|bounds)|\b(throws|raises|uncaught|traceback|(Type|Reference|Range|Value|Key|Index|Name|Attribute|UnboundLocal|ZeroDivision|Recursion)Error)\b|死锁|паник/iu;
/** A sentence that sends the reader elsewhere, or speaks to a teacher. */
export const ASIDE: RegExp =
  /\b(please (read|see)|see also|for more (details?|information)|(read|learn) more|(listing|figure|chapter|table) \d|(next|previous|later|earlier) (chapter|section|slide)s?|(the|show|have|ask|to) students|this (page|list|link|post|article|code in|\w+ \w+ answer)|that list|playground|try (it|this|to|changing|removing|adding|un)\w*)\b|https?:|公众号/i;
/** A card does not show a quiz's choices, so talk of them by letter means nothing there. */
export const NAMES_A_CHOICE: RegExp = /(\b([Oo]ption|[Cc]hoice)|选项|[Вв]ариант) ?[A-H]\b|\b[A-H] ?选项/u;
/** A paragraph that replies to some of the choices, as "2:" or "1, 3:" does. */
export const REPLIES_TO_A_CHOICE: RegExp = /^[1-9A-H](\s?(-|,|and)\s?[1-9A-H])*[:：]/;
export const CONFIRMS: RegExp = /^(that[’']s (right|correct)|correct|right|yes|exactly)[.!,:]+\s*/i;
/** Prose that leans on something which a card does not show. */
export const POINTS_ELSEWHERE: RegExp =
  /\b(above|below|previous|following|earlier|later|former|latter|here's|here is|let's|let us|our|we're|would expect|(this|that) (page|list|slide|section|chapter|case|change)|(first|second|next|last) (example|version|one))\b|^(so|but|then|however|instead|also|again|now|otherwise|similarly|highlight|demonstrate|show|mention|discuss|ask|point out|explain)\b|上面|下面|上一|之前/i;
export const POINTS_AHEAD: RegExp =
  /\b(following|next|another) (example|code|program|snippet)|\b(example|code) below|下面|如下/i;
export const BOILERPLATE: RegExp =
  /\bcopyright\b.*\b\d{4}\b|©|\bSPDX-|\ball rights reserved\b|\blicen[sc]ed? (under|that can be found)|\bwithout warrant|版权所有/iu;

/** Whether prose is in English, so that a rule's English terms would be in it if it were about that rule. */
export function isEnglish(prose: string): boolean {
  const words = prose.replace(/`[^`]*`/g, "").match(/[a-z']+|\p{L}/giu) ?? [];
  const common = words.filter((word) =>
    /^(the|of|is|are|to|and|that|this|it|we|you|not|with|its|what|why|how|which|does|can|for)$/i.test(word),
  );
  return common.length >= words.length / 16;
}

export function asksForResult(text = ""): boolean {
  return ASKS_FOR_RESULT.test(text.replace(/`[^`]*`/g, "it")) && !ASKS_HOW.test(text);
}

/** In a language whose words are not known, any question by a program is taken to be about what it does. */
export function mayAskForResult(text = ""): boolean {
  return asksForResult(text) || (isQuestion(text) && !isEnglish(text));
}
