/** Puts drafts into a folder's lessons: a file for each document, which is only ever added to. */
import { rmSync } from "node:fs";
import { join, posix } from "node:path";
import { groupBy } from "../../system/group.ts";
import { isClosed, LessonFile } from "../lessons/file.ts";
import type { Section } from "../lessons/read.ts";
import { headingOf } from "../lessons/write.ts";

/** A document's name may come from someone else's record, so it must lead nowhere but to a lesson in the folder. */
function stemOf(document: string): string {
  const names = document.replace(/\.\w+$/, "").split(/[/\\]/);
  const safe = names.map((name) => name.replace(/[^\p{L}\p{M}\p{N}._ -]/gu, "-").replace(/^\.+|^node_modules$/, ""));
  // Beside lessons, a README describes the deck.
  return posix
    .join(...safe.filter(Boolean))
    .replace(/^\.$/, "drafts")
    .replace(/^readme$/i, "$&-cards");
}

function isBare(text: string, document: string): boolean {
  return ["", headingOf(1, document)].includes(text.trim());
}

/** A file that can't safely be added to is left alone, and the next name is tried. */
function lessonFor(folder: string, document: string): LessonFile {
  for (let rank = 1; ; rank++) {
    const file = `${stemOf(document)}${rank > 1 ? `-${rank}` : ""}.md`;
    const lesson = LessonFile.open({ path: join(folder, file), file });
    if (!lesson || lesson.guessedEncoding || !isClosed(lesson.text)) continue;
    if (lesson.isLesson || isBare(lesson.text, document)) return lesson;
  }
}

/** Gives the paths of the lessons that were written. */
export function placeDrafts(folder: string, drafts: { document: string; text: string }[]): string[] {
  return [...groupBy(drafts, ({ document }) => document)].map(([document, own]) => {
    const file = lessonFor(folder, document);
    const heading = file.text.trim() ? [] : [`${headingOf(1, document)}\n`];
    file.append([...heading, ...own.map(({ text }) => text)].join("\n"));
    return file.place.path;
  });
}

/** A lesson that is left with only the heading that `placeDrafts` gave it goes too. */
export function removeDraft(file: LessonFile, section: Section, document: string): void {
  const rest = file.text.trimEnd().replace(file.textOf(section).trimEnd(), "");
  if (isBare(rest, document)) rmSync(file.place.path);
  else file.replace(section, "");
}
