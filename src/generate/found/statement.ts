/** Finds the sentences of a paragraph that state a rule. */
import { type Rule, states } from "../../languages/rules.ts";
import { sentencesOf } from "./claims.ts";
import { wordCount } from "./wording.ts";

/** Signs that lie farther apart than this are not of one thought. */
const MOST_SENTENCES = 3;
/** A paragraph this short is quoted whole. */
const SHORT_PARAGRAPH = 70;
const LEANS_BACK =
  /^(this|that|these|it|they|so|then|thus|therefore|otherwise|but|whereas|because|in (this|that) case)\b/i;

/** The shortest run of sentences that states the rule, with those around it that it needs or that go on about it. */
export function statementIn(paragraph: string, rule: Rule): string | undefined {
  if (!states(paragraph, rule)) return undefined;
  const sentences = sentencesOf(paragraph);
  const isAboutIt = (sentence = ""): boolean => rule.signs.some((sign) => sign.test(sentence));
  for (let length = 1; length <= MOST_SENTENCES; length++) {
    let from = sentences.findIndex((_, at) => states(sentences.slice(at, at + length).join(" "), rule));
    if (from < 0) continue;
    if (wordCount(paragraph) <= SHORT_PARAGRAPH) return paragraph;
    let to = from + length;
    while (from > 0 && LEANS_BACK.test(sentences[from] ?? "")) from--;
    const hasRoom = (): boolean => wordCount(sentences.slice(from, to).join(" ")) < SHORT_PARAGRAPH;
    while (hasRoom() && (isAboutIt(sentences[to]) || LEANS_BACK.test(sentences[to] ?? ""))) to++;
    while (hasRoom() && isAboutIt(sentences[from - 1])) from--;
    return sentences.slice(from, to).join(" ");
  }
  return undefined;
}
