import { statSync } from "node:fs";
import { Curation, standingIn } from "../../generate/drafts/curation.ts";
import { projectFor } from "../../generate/drafts/project.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { plainCurate } from "../../ui/plain/curate.ts";
import { withDialogue } from "../../ui/plain/dialogue.ts";
import { CurateScreen } from "../../ui/screens/curate.ts";
import { hasScreen } from "../display.ts";
import { standingLines } from "../draft-report.ts";
import { shellWord } from "../generate-report.ts";
import { withJudge } from "../judging.ts";
import { openProgress } from "../library.ts";
import { say } from "../output.ts";
import { showScreens } from "../screens.ts";

interface Options {
  all?: boolean;
  project?: string;
  trust?: boolean;
  plain?: boolean;
}

export async function run(folder: string, options: Options): Promise<void> {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder || Object.values(standingIn(folder)).every((amount) => amount === 0)) {
    const remedy = `Make some with \`doesit generate DOCUMENTS --draft ${isFolder ? shellWord(folder) : "FOLDER"}\`.`;
    throw new UserError(
      `${folder}: ${isFolder ? "there are no drafts here" : "this is no folder of drafts"}. ${remedy}`,
    );
  }
  const { home, cache } = userFolders();
  const project = projectFor(home, options.project, [folder]);
  await withJudge({ trust: options.trust, cache, project, mayAsk: false }, async (judge) => {
    // The views end the process at Ctrl-C. One that was meant for the editor must not stop the judge.
    process.removeAllListeners("SIGINT").once("exit", () => judge.close());
    const curation = new Curation(folder, judge, options.all === true);
    if (curation.items.length === 0) say("Every draft has been looked at. With --all, you can go through them again.");
    else if (hasScreen(options)) await showScreens(openProgress(), (shell) => new CurateScreen(shell, curation));
    else await withDialogue((dialogue) => plainCurate(dialogue, curation));
  });
  say(standingLines(folder, standingIn(folder)).join("\n"));
}
