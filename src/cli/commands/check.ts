import { checkDecks, decksToCheck, passes } from "../../generate/check.ts";
import { userFolders } from "../../system/folders.ts";
import { checkReport, freshnessWarning } from "../check-report.ts";
import { withJudge } from "../judging.ts";
import { fail, say, sayJson, warn } from "../output.ts";
import { withProgressBar } from "../progress-bar.ts";

interface Options {
  fresh?: boolean;
  trust?: boolean;
  json?: boolean;
}

export async function run(decks: string[], { fresh = false, trust, json }: Options): Promise<void> {
  const files = decksToCheck(userFolders().home, decks);
  const checks = await withJudge({ trust }, (judge) =>
    withProgressBar("Checking", (show) => checkDecks(files, judge, show)),
  );
  const ok = checks.every((check) => passes(check, fresh));
  for (const warning of checks.map(freshnessWarning)) if (warning) warn(warning);
  if (json) sayJson({ ok, decks: checks });
  else for (const check of checks) say(checkReport(check));
  if (!ok) fail("the check failed; see above.");
}
