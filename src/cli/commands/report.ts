import { resolve } from "node:path";
import { REPORT_FORMAT } from "../../study/reports/format.ts";
import { sumReports } from "../../study/reports/sum.ts";
import { readVersionedJson } from "../../text/json.ts";
import { teamLines } from "../../ui/content/team.ts";
import { outputWidth, sayLines } from "../display.ts";
import { sayJson } from "../output.ts";

export function run(files: string[], options: { json?: boolean }): void {
  const distinct = new Map(files.map((file) => [resolve(file), file]));
  const summary = sumReports([...distinct.values()].map((file) => readVersionedJson(file, REPORT_FORMAT)));
  if (options.json) sayJson(summary);
  else sayLines(teamLines(summary, outputWidth()), "auto");
}
