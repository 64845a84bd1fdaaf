/** Tells whether prose is about a rule. It never picks a rule: that takes the compiler's proof. */

import type { Language } from "../../languages/language.ts";
import { rulesOf } from "../../languages/rules/index.ts";
import type { Rule } from "../../languages/rules/rule.ts";
import { groupBy } from "../../system/group.ts";
import { isEnglish } from "./read/cue-words.ts";
import { wordsOf } from "./similarity.ts";

/** A word that more than this share of a language's rules use, as "value" or "type", tells none from another. */
const COMMON_SHARE = 0.08;
const STEM_LETTERS = 4;
/** How many of a rule's telling words a paragraph must have, and one more for every so many of its own. */
const TELLING_WORDS = { shown: 2, unseen: 3 };
const WORDS_PER_CHANCE_HIT = 30;

/** How many of a rule's terms start a word of some prose. */
export function termsIn(prose: string, { terms }: Rule): number {
  const text = prose.toLowerCase();
  const startsAWord = (term: string): boolean => {
    for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
      if (!/^[a-z]{2}/.test((text[at - 1] ?? " ") + term)) return true;
    }
    return false;
  };
  return terms.filter((term) => startsAWord(term.toLowerCase())).length;
}

function stemsOf(text: string): Set<string> {
  return new Set([...wordsOf(text)].filter((word) => word.length > 2).map((word) => word.slice(0, STEM_LETTERS)));
}

const commonStems = new WeakMap<Language, Set<string>>();

function commonStemsOf(language: Language): Set<string> {
  const known = commonStems.get(language);
  if (known) return known;
  const all = rulesOf(language).flatMap(({ title, text }) => [...stemsOf(`${title} ${text}`)]);
  const frequent = [...groupBy(all, (stem) => stem)].filter(
    ([, uses]) => uses.length > COMMON_SHARE * rulesOf(language).length,
  );
  const common = new Set(frequent.map(([stem]) => stem));
  commonStems.set(language, common);
  return common;
}

/** In English, a paragraph must have the words of the rule's own text. In other languages, only its keywords can match.
 * It needs more of them where the document shows no trap, and so was not written to explain one. */
export function speaksOf(paragraph: string, rule: Rule, language: Language, isTrapShown = true): boolean {
  const hasTerm = termsIn(paragraph, rule) > 0;
  if (!isEnglish(paragraph)) return hasTerm;
  const [own, common] = [stemsOf(paragraph), commonStemsOf(language)];
  const telling = [...stemsOf(`${rule.title} ${rule.text}`)].filter((stem) => own.has(stem) && !common.has(stem));
  return (
    telling.length >=
    TELLING_WORDS[isTrapShown ? "shown" : "unseen"] + Math.floor(own.size / WORDS_PER_CHANCE_HIT) + (hasTerm ? 0 : 2)
  );
}
