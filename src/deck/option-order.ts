import type { ChoiceCard } from "./schema.ts";

type Option = ChoiceCard["options"][number];

const SOME = "(?:all|none|both|neither|either|any|each|some|one|two|three)";
const NOUN = "(?:options?|answers?|choices?|statements?)";
const SIDE = "(?:above|below|previous|preceding|foregoing|following|former|latter)";
const LABEL = String.raw`\(?[a-i1-9]\)?`;
const LABELS = `${LABEL}(?:, ?${LABEL})*,? (?:and|or|nor|&|but not) ${LABEL}`;
/** What may close an option that only passes judgement on others. */
const VERDICT = String.raw`(?: only)?(?: (?:is|are) (?:both |all )?(?:correct|incorrect|true|right|false|wrong|valid))?\.?$`;

/** "None of the above", "All of these", "Neither": true of whatever stands on one side of it, in any order. */
const SPEAKS_OF_THE_REST = [
  String.raw`\b${SOME} (?:of )?(?:the )?(?:${NOUN} )?(?:listed )?${SIDE}\b`,
  String.raw`^${SOME} (?:of )?(?:these|those|them|the others?|the (?:other )?${NOUN}|the listed)\b`,
  String.raw`\b${NOUN} (?:above|below)\b|\b(?:the|listed) (?:above|below)${VERDICT}`,
  `^(?:both|neither|all|none)${VERDICT}`,
].map((pattern) => new RegExp(pattern, "i"));

/** "Both A and B", "Options 1 and 3", "The first two": true only while every option keeps its place. */
const NAMES_A_PLACE = [
  String.raw`\b${NOUN} (?:${LABELS}|${LABEL}${VERDICT})|^${NOUN} ${LABEL}(?!\w)`,
  String.raw`^(?:both|neither|either|only) ${LABELS}(?!\w)|^${LABELS}${VERDICT}|^${LABELS},? but not ${LABEL}`,
  String.raw`^(?:only|same as) ${LABEL}${VERDICT}|^${LABEL} only\.?$`,
  String.raw`\b(?:first|second|third|fourth|last|previous|next) (?:(?:two|three) ${NOUN}|option|answer|choice)\b`,
  `^(?:only |both of )?the (?:first|last) (?:two|three)${VERDICT}`,
  String.raw`\b(?:the (?:one|two|three)|same as(?: the)?) (?:above|below)\b`,
].map((pattern) => new RegExp(pattern, "i"));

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
