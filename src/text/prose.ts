/**
 * The text of a card (explanation, question, front, back) is plain text with two marks: `inline code` in
 * backticks, and fenced code. Line breaks are kept, and nothing needs escaping, so `*p`, `<T>` and `a_b` are safe.
 * A screen also styles what is plainly emphasis, a list or a link; see `marks.ts`.
 */
export type Passage = { type: "text"; text: string } | { type: "code"; code: string; language?: string };

export interface Phrase {
  text: string;
  code: boolean;
}

/** Splits a card's text at its fences. An unclosed fence runs to the end. */
export function passagesOf(prose: string): Passage[] {
  const passages: Passage[] = [];
  let lines: string[] = [];
  let fence: { marks: string; language?: string } | undefined;
  const finish = (): void => {
    const text = lines.join("\n");
    if (fence) passages.push({ type: "code", code: text, language: fence.language });
    else if (text.trim()) passages.push({ type: "text", text: text.replace(/^\n+/, "").trimEnd() });
    lines = [];
  };
  for (const line of prose.split("\n")) {
    const [, marks, language] = /^(`{3,}|~{3,}) ?([^\s`]*)[^`]*$/.exec(line) ?? [];
    if (marks && (!fence || (!language && marks.startsWith(fence.marks)))) {
      finish();
      fence = fence ? undefined : { marks, language: language || undefined };
    } else lines.push(line);
  }
  finish();
  return passages;
}

/** Splits text at its inline code. */
export function phrasesOf(text: string): Phrase[] {
  const phrases: Phrase[] = [];
  let done = 0;
  for (const match of text.matchAll(/(?<!`)(`{1,2})(?!`)(.+?)(?<!`)\1(?!`)/g)) {
    phrases.push({ text: text.slice(done, match.index), code: false });
    phrases.push({ text: (match[2] ?? "").replace(/^ (.+) $/, "$1"), code: true });
    done = match.index + match[0].length;
  }
  return [...phrases, { text: text.slice(done), code: false }].filter((phrase) => phrase.text);
}

/** A text's first paragraph, and the rest. A blank line inside a fence ends no paragraph. */
export function firstParagraphOf(prose: string): [first: string, rest: string] {
  for (const { index } of prose.matchAll(/\n\n+/g)) {
    const first = prose.slice(0, index);
    if (passagesOf(`${first}\n.`).at(-1)?.type === "text") return [first, prose.slice(index).replace(/^\n+/, "")];
  }
  return [prose, ""];
}

/** Code inside a fence that none of its lines can close. */
export function fenced(code: string, language = ""): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const marks = "`".repeat(longest + 1);
  return `${marks}${language}\n${code.replace(/\n$/, "")}\n${marks}`;
}

/** Joins pieces of prose with blank lines, passing over the empty ones. */
export function paragraphs(...pieces: (string | undefined)[]): string {
  return pieces.filter(Boolean).join("\n\n");
}
