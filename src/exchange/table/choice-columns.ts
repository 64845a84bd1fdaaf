/** Recognises the header of a table of multiple-choice questions. */

export interface ChoiceColumns {
  /** The cell that says which option is right. */
  key: number;
  /** A cell for each option, or one that lists them all. */
  options: number[];
  /**
   * `lettered` and `numbered` columns hold every option, and a `list` holds them in one cell.
   * `wrong` columns hold all but the right one, which is the key itself.
   */
  layout: "lettered" | "numbered" | "list" | "wrong";
}

const OPTION = /^(?:(?:option|opt|choice|answer|ans|alternative|response)\.? ?#?)?\(?([a-z]|\d{1,2})[).:]?$/;
const WRONG = /^(?:(?:wrong|incorrect|false)(?: ?(?:answer|option|choice))?|distractor) ?#?(?:[a-z]|\d{1,2})?$/;
const LIST = /^(?:(?:answer )?(?:options|choices)|alternatives)$/;
/** In order of preference: beside a "Correct" column, "Answer" may be an explanation. */
const KEYS = [
  /^(?:correct|right)(?: ?(?:answer|option|choice|letter|response))?s?\??(?: ?\(.*\))?$/,
  /^(?:answer ?key|answer letter|key)$/,
  /^(?:answers?|ans|solution|back|antwort|lösung|réponse|respuesta)(?: ?\(.*\))?$/,
];

/** The columns labelled with the first of these names, the second and so on, for as long as there is one. */
function series(labels: string[], names: string[]): number[] {
  const found = labels.map((label) => OPTION.exec(label)?.[1]);
  const positions = [...names.map((name) => found.indexOf(name)), -1];
  return positions.slice(0, positions.indexOf(-1));
}

export function optionColumns(labels: string[]): Omit<ChoiceColumns, "key"> | undefined {
  const matching = (pattern: RegExp): number[] => [...labels.keys()].filter((at) => pattern.test(labels[at] ?? ""));
  const numbers = Array.from({ length: 16 }, (_, index) => String(index + 1));
  const layouts: [ChoiceColumns["layout"], options: number[], fewest: number][] = [
    ["lettered", series(labels, [..."abcdefghijklmnop"]), 2],
    ["numbered", series(labels, numbers), 2],
    ["wrong", matching(WRONG), 1],
    ["list", matching(LIST).slice(0, 1), 1],
  ];
  const [layout, options] = layouts.find(([, positions, fewest]) => positions.length >= fewest) ?? [];
  return layout && options && { layout, options };
}

export function keyColumn(labels: string[]): number | undefined {
  return KEYS.map((names) => labels.findIndex((label) => names.test(label))).find((position) => position >= 0);
}
