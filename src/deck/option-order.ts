import type { ChoiceCard } from "./schema.ts";

type Option = ChoiceCard["options"][number];

const SOME = "(?:all|none|both|neither|either|any|each|some|one|two|three)";
const NOUN = "(?:options?|answers?|choices?|statements?)";
const SIDE = "(?:above|below|previous|preceding|foregoing|following|former|latter)";
const LABEL = String.raw`\(?[a-i1-9]\)?`;
const LETTER = String.raw`\(?[A-I]\)?`;
const AND = "(?:,? (?:and|or|nor|&|but not) |, ?)";

/** "None of the above", "All of these", "Neither": true of whatever stands on one side of it, in any order. */
const SPEAKS_OF_THE_REST = [
  new RegExp(String.raw`\b${SOME} (?:of )?(?:the )?(?:${NOUN} )?(?:listed )?${SIDE}\b`, "i"),
  new RegExp(String.raw`\b${SOME} of (?:these|those|them|the others?|the ${NOUN})\b`, "i"),
  new RegExp(String.raw`\b${NOUN} (?:above|below)\b|\b(?:the|as) (?:above|below)\b`, "i"),
  /^(?:both|neither|all|none)(?: (?:is|are) (?:correct|true|right|false|wrong))?\.?$/i,
];

/** "Both A and B", "Options 1 and 3", "The first two": true only while every option keeps its place. */
const NAMES_A_PLACE = [
  new RegExp(String.raw`\b${NOUN} ${LABEL}(?!\w| [a-z]{4})`, "i"),
  new RegExp(`^(?:both|neither|either|only) ${LABEL}(?:${AND}${LABEL})+(?!\\w)`, "i"),
  new RegExp(`(?<!\\w)${LETTER}(?:${AND}${LETTER})+(?!\\w)|^(?:[Oo]nly ${LETTER}|${LETTER} only)\\.?$`),
  new RegExp(`^(?:${LABEL}(?:, ?${LABEL})*,? (?:and|&) ${LABEL})(?: only)?\\.?$`, "i"),
  new RegExp(String.raw`\b(?:first|second|third|fourth|last|previous|next) (?:${NOUN}\b|(?:two|three)\.?$)`, "i"),
  /\b(?:first|last) (?:two|three) (?:options|answers|choices)\b|\b(?:one|two|three) (?:above|below)\.?$/i,
];

/** Code is what a program says, not what an option says of its neighbours. */
function says({ text }: Option, patterns: RegExp[]): boolean {
  const words = text
    .replace(/(`+)[^`]*\1/g, "code")
    .replace(/\s+/g, " ")
    .trim();
  return patterns.some((pattern) => pattern.test(words));
}

/**
 * The order in which to show a card's options. `mixed` is the same options in the order wished for; it is followed
 * as far as it leaves true every option that refers to the others by place.
 */
export function keepingPlaces(written: readonly Option[], mixed: readonly Option[]): Option[] {
  if (written.some((option) => says(option, NAMES_A_PLACE))) return [...written];
  // Such an option is a fence: it stays, and no other crosses it.
  let fences = 0;
  const stretches = new Map(
    written.map((option) => [option, says(option, SPEAKS_OF_THE_REST) ? 2 * fences++ + 1 : 2 * fences]),
  );
  return mixed.toSorted((a, b) => (stretches.get(a) ?? 0) - (stretches.get(b) ?? 0));
}
