/** Joins a program to the file of the same stem that explains it, as `7.rs` to `7.md`, or `7.md` to `7.answer.md`. */
import { basename, dirname, join } from "node:path";
import { groupBy } from "../../../system/group.ts";
import type { Part, Section } from "./section.ts";

const PROSE_FILE = /\.(md|markdown|mdx|txt|rst|adoc|asciidoc|x?html?)$/i;

function stemOf(path: string): string {
  return join(dirname(path), basename(path).replace(/(\.\p{L}+)+$/u, ""));
}

function codeIn(sections: Section[]): Part[] {
  return sections.flatMap(({ parts }) => parts.filter(({ type }) => type === "code"));
}

/** Takes and gives the sections of each file. */
export function withAnswerFiles(files: Section[][]): Section[][] {
  const present = files.filter((sections) => sections.length > 0);
  const joined = new Map<Section[], Section[]>();
  for (const family of groupBy(present, ([first]) => stemOf(first?.place.path ?? "")).values()) {
    const source = family.find((sections) => sections.some(({ form }) => form === "source"));
    const question = source ?? family.find((sections) => codeIn(sections).length === 1);
    const answer = family.find(
      (sections) =>
        sections !== question &&
        PROSE_FILE.test(sections[0]?.place.path ?? "") &&
        (source || codeIn(sections).length === 0),
    );
    const asking = question?.find((section) => (source ? section.form === "source" : codeIn([section]).length > 0));
    if (!question || !answer || !asking) continue;
    // Its code is there to be quoted. To be judged, it stays in its own file's sections, where its lines are.
    const parts = answer
      .flatMap((section) => section.parts)
      .map((part): Part => ({ ...part, asked: undefined, type: part.type === "code" ? "output" : part.type }));
    const whole = { ...asking, parts: [...asking.parts, ...parts] };
    joined.set(question, question.with(question.indexOf(asking), whole));
  }
  return files.map((sections) => joined.get(sections) ?? sections);
}
