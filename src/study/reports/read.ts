/** The reports in the files that a lead was sent. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { isUserError, UserError } from "../../system/errors.ts";
import { groupBy } from "../../system/group.ts";
import { readVersionedJson } from "../../text/json.ts";
import { REPORT_FORMAT, type Report } from "./format.ts";

export interface Reports {
  reports: Report[];
  /** Each group of files that report one sitting of a quiz. */
  copies: string[][];
}

/** Without its zero bytes, a file in any Unicode encoding shows its ASCII. */
function dataCommentsIn(file: string): number {
  return (
    readFileSync(file, "latin1")
      .replaceAll("\0", "")
      .match(/(^|\n)[ \t]*<!-- doesit-report /g)?.length ?? 0
  );
}

function readReport(file: string): Report {
  if (existsSync(file) && statSync(file).isDirectory()) {
    throw new UserError(`${file}: this is a folder. Name the reports in it.`);
  }
  let report: Report;
  try {
    report = readVersionedJson(file, REPORT_FORMAT);
  } catch (error) {
    const isMarkdown = extname(file).toLowerCase() === ".md";
    if (!isUserError(error) || !isMarkdown || !error.message.includes("not valid JSON")) throw error;
    throw new UserError(
      `${file}: a report in Markdown is read from its last line, <!-- doesit-report … -->, which is missing or was changed. Ask for the file as doesit wrote it.`,
    );
  }
  if (dataCommentsIn(file) > 1)
    throw new UserError(`${file}: this holds several reports. Give each a file of its own.`);
  return report;
}

/** A sitting of a quiz is known by its seed and the millisecond of its start. Two learners' progress may well be alike. */
export function readReports(files: string[]): Reports {
  const distinct = [...new Map(files.map((file) => [resolve(file), file])).values()];
  const read = distinct.map((file) => ({ file, report: readReport(file) }));
  const sittings = groupBy(read, ({ file, report }) =>
    JSON.stringify(report.version === 1 ? [report.seed, report.takenAt] : file),
  );
  return {
    reports: read.map(({ report }) => report),
    copies: [...sittings.values()].filter((all) => all.length > 1).map((all) => all.map(({ file }) => file)),
  };
}
