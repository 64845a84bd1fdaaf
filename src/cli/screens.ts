import type { Progress } from "../progress/progress.ts";
import type { Screen, Shell } from "../ui/screen.ts";
import { say } from "./output.ts";

/** Runs screens until the learner leaves. */
export async function showScreens(progress: Progress, first: (shell: Shell) => Screen): Promise<void> {
  const { runApp } = await import("../ui/app.ts");
  const notes = await runApp(progress, (shell) => {
    const [notice] = progress.notices;
    if (notice) shell.notify("Progress was repaired; the details show when you quit.");
    return first(shell);
  });
  for (const note of notes) say(note);
}
