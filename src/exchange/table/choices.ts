/** Works out which option of each multiple-choice row is right, and never guesses. */
import type { Option } from "../incoming.ts";
import type { ChoiceColumns } from "./choice-columns.ts";
import type { Row } from "./rows.ts";

const MOST_OPTIONS = 9;
const LABEL = /^(?:(?:option|choice|answer) ?)?\(?([a-p]|\d{1,2})(?:\.0|[).:]?)$/i;
const LABELLED_TEXT = /^\(?([a-p])(?:[).:]| -)\s+(.+)$/is;

interface Question {
  key: string;
  /** With an empty text where a column has none, so that letters keep their meaning. */
  texts: string[];
}

/** The options that a key could name, by their index: as their text, as their letter, and as their number. */
interface Readings {
  text?: number;
  letter?: number;
  number?: number;
}

export type Choices = { options: Option[] } | { flaw: "unclear-answer" | "many-options" } | { back: string };

function letterIndex(letter: string): number {
  return letter.toLowerCase().charCodeAt(0) - 97;
}

function listedOptions(cell: string): string[] {
  const divider = [/\n+/, /(?<!\|)\|(?!\|)/, /;/, /,? +(?=\(?[B-I][).] )/, /,/].find((pattern) => pattern.test(cell));
  const texts = (divider ? cell.split(divider) : [cell]).map((text) => text.trim());
  const labelled = texts.map((text) => LABELLED_TEXT.exec(text));
  const areLabelled = labelled.every((match, index) => match && letterIndex(match[1] ?? "") === index);
  return areLabelled ? labelled.map((match) => match?.[2] ?? "") : texts;
}

function questionOf({ cells }: Row, { key, options, layout }: ChoiceColumns): Question {
  const cell = (position: number): string => cells[position]?.trim() ?? "";
  const texts = options.map(cell);
  if (layout === "list") return { key: cell(key), texts: texts.flatMap(listedOptions) };
  return { key: cell(key), texts: layout === "wrong" ? [cell(key), ...texts] : texts };
}

function readingsOf({ key, texts }: Question): Readings {
  const filled = (index: number): number | undefined => (texts[index] ? index : undefined);
  const loose = (text: string): string => text.replaceAll("`", "").replace(/\s+/g, " ").toLowerCase();
  const alike = [...texts.keys()].filter((index) => loose(texts[index] ?? "") === loose(key));
  const text = filled(texts.indexOf(key)) ?? (alike.length === 1 ? filled(alike[0] ?? -1) : undefined);
  const [, letter, rest] = LABELLED_TEXT.exec(key) ?? [];
  if (letter && loose(texts[letterIndex(letter)] ?? "") === loose(rest ?? "")) return { text: letterIndex(letter) };
  const label = LABEL.exec(key)?.[1];
  if (!label) return { text };
  return /\d/.test(label) ? { text, number: Number(label) - 1 } : { text, letter: filled(letterIndex(label)) };
}

/**
 * How the column as a whole names the right option. A number is too easily a mistyped answer, so it counts only in a
 * column of numbers; and unless the header or the highest of them shows it, they could as well count from 0.
 */
function waysOfNaming(questions: Question[], layout: ChoiceColumns["layout"]): (keyof Readings)[] {
  const all = questions
    .filter(({ key, texts }) => key && texts.some(Boolean))
    .map((question) => ({ ...readingsOf(question), most: question.texts.length }));
  const areNumbers = all.every(({ number, most }) => number !== undefined && number < most);
  if (!areNumbers) {
    const isProven = (way: keyof Readings, other: keyof Readings): boolean =>
      all.some((readings) => readings[way] !== undefined && readings[other] === undefined);
    const [byText, byLetter] = [isProven("text", "letter"), isProven("letter", "text")];
    return byText === byLetter ? ["text", "letter"] : [byText ? "text" : "letter"];
  }
  const hasZero = all.some(({ number }) => number === -1);
  if (all.every(({ text }) => text !== undefined))
    return layout === "numbered" && !hasZero ? ["text", "number"] : ["text"];
  return !hasZero && (layout === "numbered" || all.some(({ number, most }) => number === most - 1)) ? ["number"] : [];
}

function choicesOf(question: Question, ways: (keyof Readings)[]): Choices {
  const { key, texts } = question;
  const distinct = [...new Set(texts.filter(Boolean))];
  // A question with no options among the others is a plain card, unless its answer is the letter of one.
  if (!key || (distinct.every((text) => text === key) && !/^[A-I]$/.test(key))) return { back: key };
  const readings = readingsOf(question);
  const named = new Set(ways.flatMap((way) => texts[readings[way] ?? -1] || []));
  if (named.size !== 1 || distinct.length < 2) return { flaw: "unclear-answer" };
  if (distinct.length > MOST_OPTIONS) return { flaw: "many-options" };
  return { options: distinct.map((text) => ({ text, correct: named.has(text) })) };
}

/** The options of each row, or why it has none. */
export function choicesOfRows(rows: Row[], columns: ChoiceColumns): Choices[] {
  const questions = rows.map((row) => questionOf(row, columns));
  const ways = columns.layout === "wrong" ? (["text"] as const) : waysOfNaming(questions, columns.layout);
  return questions.map((question) => choicesOf(question, [...ways]));
}

/** Whether rows with no header read as a question, its options, and then which of them is right. */
export function looksLikeChoices(rows: Row[]): boolean {
  const isKeyed = ({ cells }: Row, position: number): boolean => {
    const others = cells.slice(1).filter((_, index) => index + 1 !== position);
    const { text, letter } = readingsOf({
      key: cells[position]?.trim() ?? "",
      texts: others.map((cell) => cell.trim()),
    });
    return others.length >= 3 && (text ?? letter) !== undefined;
  };
  // The first row may be a header in another language. A column of tags such as "c" is the same all the way down.
  const body = rows.length > 1 ? rows.slice(1) : rows;
  const varies = (position: number): boolean =>
    rows.length === 1 || new Set(rows.map(({ cells }) => cells[position])).size > 1;
  return [...(body[0]?.cells.keys() ?? [])].some(
    (position) => position > 2 && varies(position) && body.every((row) => isKeyed(row, position)),
  );
}
