import { learnerDay, planFor } from "../../study/scope.ts";
import { dateOf } from "../../system/days.ts";
import { waitingLabel } from "../../ui/content/wording.ts";
import { openProgress, openScope } from "../library.ts";
import { say, sayJson } from "../output.ts";

export async function run(decks: string[], options: { json?: boolean }): Promise<void> {
  const progress = openProgress();
  const plan = planFor(await openScope(decks, progress), progress, Date.now());
  const { due, fresh, heldBack, nextDay } = plan;
  if (!options.json) return say(waitingLabel(plan));
  const date = dateOf(learnerDay(progress, Date.now()));
  sayJson({ due: due.length, new: fresh.length, heldBack, date, next: nextDay === undefined ? null : dateOf(nextDay) });
}
