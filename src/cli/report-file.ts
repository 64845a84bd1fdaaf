import { accessSync, constants, existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { endQuiz, type Quiz } from "../study/quiz.ts";
import { type Report, reportAsJson, reportAsMarkdown, reportOf } from "../study/report.ts";
import { reasonFor, UserError } from "../system/errors.ts";
import { writeWhole } from "../system/files.ts";

const FORMATS: Record<string, (report: Report) => string> = { ".json": reportAsJson, ".md": reportAsMarkdown };

/** Checks the path before the quiz begins. The writer is called after each answer, so an interruption loses none. */
export function reportWriter(path: string | undefined): (quiz: Quiz) => void {
  if (path === undefined) return () => {};
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format) throw new UserError(`${path}: a report is JSON or Markdown. End its name in .json or .md.`, 2);
  try {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
  } catch (error) {
    throw new UserError(`${path}: can't write a report here: ${reasonFor(error)}. Choose another place.`);
  }
  if (existsSync(path) && !/^$|doesit-report/.test(readFileSync(path, "latin1"))) {
    throw new UserError(`${path}: this file is not a quiz report, so it is not replaced. Choose another name.`);
  }
  return (quiz) => {
    const begun = quiz.answers.length > 0 || quiz.endedAt !== undefined;
    if (begun) writeWhole(path, format(reportOf(endQuiz(quiz, Date.now()))));
  };
}
