import { readReports } from "../../study/reports/read.ts";
import { sumReports } from "../../study/reports/sum.ts";
import { teamLines } from "../../ui/content/team.ts";
import { outputWidth, sayLines } from "../display.ts";
import { sayJson, warn } from "../output.ts";

export function run(files: string[], options: { json?: boolean }): void {
  const { reports, copies } = readReports(files);
  for (const same of copies)
    warn(`${same.join(", ")}: these report one sitting of a quiz, and each counts. Name just one.`);
  const summary = sumReports(reports);
  if (options.json) sayJson(summary);
  else sayLines(teamLines(summary, outputWidth()), "auto");
}
