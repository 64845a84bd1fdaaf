/** Reads a file of code: the program with its comments for prose, and the examples in its documentation. */
import type { Language, Reader } from "../../../languages/language.ts";
import type { Comment } from "../../../languages/scan.ts";
import { isUserError } from "../../../system/errors.ts";
import { BOILERPLATE } from "./cue-words.ts";
import { isCode } from "./dump/code-lines.ts";
import type { Element } from "./element.ts";
import { readMarkdown } from "./formats/markdown/index.ts";
import { stretchesOf } from "./outline.ts";
import type { Part, Stretch } from "./section.ts";

function elementsOf(markdown: string, firstLine: number): Element[] {
  try {
    const elements = readMarkdown(markdown, () => ({ problem: "is named in a comment" }));
    return elements.map((element) => ({ ...element, line: element.line + firstLine - 1 }));
  } catch (error) {
    // A comment need not be Markdown at all.
    if (isUserError(error)) return [];
    throw error;
  }
}

/** The paragraphs of a comment, with no markup. */
export function proseIn(markdown: string, firstLine: number): Part[] {
  return elementsOf(markdown, firstLine).flatMap((element): Part[] =>
    element.type === "prose" ? [{ type: "prose", text: element.text, line: element.line }] : [],
  );
}

/** Comments on neighbouring lines are one text. */
function runsOf(comments: Comment[]): Comment[] {
  const runs: Comment[] = [];
  for (const [index, comment] of comments.entries()) {
    const [last, previous] = [runs.at(-1), comments[index - 1]];
    if (last?.alone && comment.alone && previous?.row === comment.row - 1) last.text += `\n${comment.text}`;
    else runs.push({ ...comment });
  }
  return runs;
}

/** The comments that are prose, a paragraph at a time and with no markup. */
export function commentsOf(code: string, reader: Reader): Part[] {
  const comments = reader.scan(code).comments.filter(({ text }) => !isCode(text) || text.split(" ").length > 12);
  return runsOf(comments).flatMap(({ text, row }) => {
    // A licence runs on for paragraphs that would pass for prose.
    const type = BOILERPLATE.test(text) ? "boilerplate" : "prose";
    return proseIn(text, row + 1).map((part): Part => ({ ...part, type }));
  });
}

/** In documentation, an example with no tag is in the file's own language. */
export function examplesOf(code: string, { name }: Language, reader: Reader): Stretch[] {
  return reader.docsOf(code).flatMap(({ text, line }) => {
    const elements = elementsOf(text, line).map((element) =>
      element.type === "code" && element.labels.length === 0 ? { ...element, labels: [name] } : element,
    );
    return stretchesOf(elements);
  });
}
