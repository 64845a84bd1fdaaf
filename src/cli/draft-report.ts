import type { Standing } from "../generate/drafts/curation.ts";
import { count } from "../text/count.ts";
import { shellWord } from "./generate-report.ts";

export interface DraftsReport extends Standing {
  folder: string;
  /** The cards that this run wrote, and the lessons that it wrote them to. */
  added: number;
  lessons: string[];
}

/** How far the curating of a folder has come, and the command that comes next. */
export function standingLines(folder: string, { kept, dropped, waiting, nearMisses }: Standing): string[] {
  const offers = nearMisses > 0 ? `, and ${count(nearMisses, "near miss", "near misses")} to take in or leave out` : "";
  const [curate, generate] = ["curate", "generate"].map((command) => `doesit ${command} ${shellWord(folder)}`);
  const more = nearMisses > 0 ? `${generate}, or ${curate} for the near misses` : generate;
  return [
    `${kept} kept, ${dropped} dropped, ${count(waiting, "draft")} to look at${offers}.`,
    ...(waiting + kept + nearMisses > 0 ? [`Next: ${waiting > 0 || kept === 0 ? curate : more}`] : []),
  ];
}

/** `written` counts the cards of the lessons that were among the documents. */
export function draftLines(report: DraftsReport, written: number): string[] {
  const { folder, added, lessons } = report;
  return [
    ...(written > 0 ? [`Passed over ${count(written, "card")} written as lessons already.`] : []),
    added > 0
      ? `Drafted ${count(added, "new card")} into ${count(lessons.length, "lesson")} in ${folder}.`
      : `No new cards to draft into ${folder}.`,
    ...standingLines(folder, report),
  ];
}
