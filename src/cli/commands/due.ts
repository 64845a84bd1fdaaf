import { readinessOf } from "../../study/readiness.ts";
import { learnerDay, planFor } from "../../study/scope.ts";
import { dateOf } from "../../system/days.ts";
import { readinessLabel } from "../../ui/content/readiness.ts";
import { waitingLabel } from "../../ui/content/wording.ts";
import { openProgress, openScope } from "../library.ts";
import { sayAtOnce, sayJson } from "../output.ts";
import { planJson } from "../plan-json.ts";

export async function run(decks: string[], options: { json?: boolean }): Promise<void> {
  const progress = openProgress();
  const scope = await openScope(decks, progress);
  const today = learnerDay(progress, Date.now());
  const plan = planFor(scope, progress, Date.now());
  const readiness = readinessOf(scope.decks, progress, today);
  const { due, fresh, heldBack, nextDay } = plan;
  if (!options.json) return sayAtOnce(waitingLabel(plan) + (readiness ? `; ${readinessLabel(readiness)}` : ""));
  const next = nextDay === undefined ? null : dateOf(nextDay);
  sayJson({ due: due.length, new: fresh.length, heldBack, date: dateOf(today), next, plan: planJson(readiness) });
}
