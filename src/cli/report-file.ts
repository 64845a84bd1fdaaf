import { accessSync, constants, existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { endQuiz, type Quiz } from "../study/quiz.ts";
import type { Report } from "../study/reports/format.ts";
import { quizReportOf } from "../study/reports/quiz.ts";
import { reportAsJson, reportAsMarkdown } from "../study/reports/write.ts";
import { reasonFor, UserError } from "../system/errors.ts";
import { writeWhole } from "../system/files.ts";

const FORMATS: Record<string, (report: Report) => string> = { ".json": reportAsJson, ".md": reportAsMarkdown };

/** Checks the path at once, and gives what writes to it. */
export function reportFile(path: string): (report: Report) => void {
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
    throw new UserError(`${path}: this file is not a report, so it is not replaced. Choose another name.`);
  }
  return (report) => writeWhole(path, format(report));
}

/** The writer is called after each answer and flag, so an interruption loses none. */
export function reportWriter(path: string | undefined): (quiz: Quiz) => void {
  if (path === undefined) return () => {};
  const write = reportFile(path);
  return (quiz) => {
    const begun = quiz.answers.length > 0 || quiz.endedAt !== undefined || quiz.flags !== undefined;
    if (begun) write(quizReportOf(endQuiz(quiz, Date.now())));
  };
}
