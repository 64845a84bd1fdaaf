import type { Progress } from "../../progress/progress.ts";
import { unseeded } from "../../study/mix.ts";
import { answerPlacement, startPlacement } from "../../study/placement.ts";
import type { Scope } from "../../study/scope.ts";
import type { World } from "../../study/session.ts";
import { PLACEMENT_RULE, placementScore } from "../content/readiness.ts";
import { readAnswer, sayQuestion } from "./answers.ts";
import type { Dialogue } from "./dialogue.ts";

/** A placement round, line by line. */
export async function plainPlacement(
  dialogue: Dialogue,
  scope: Scope,
  progress: Progress,
  limit?: number,
): Promise<void> {
  const world = (): World => ({ learner: progress, now: Date.now(), random: unseeded });
  let round = startPlacement(scope, world(), limit);
  if (round.cards > 0) dialogue.say(PLACEMENT_RULE, "Type ? if you don't know, or :quit to stop.");
  for (let trial = round.queue[0]; trial; trial = round.queue[0]) {
    sayQuestion(dialogue, `Placement, ${round.known + round.missed} of ${round.cards} cards done`, trial.question);
    let reply = await readAnswer(dialogue, trial.question);
    while (typeof reply === "string" && !/^:q(uit)?$/.test(reply)) {
      dialogue.say("The only command in a placement round is :quit.");
      reply = await readAnswer(dialogue, trial.question);
    }
    if (typeof reply !== "object") break;
    const [after, change] = answerPlacement(round, reply, world());
    if (change) progress.record(change);
    round = after;
  }
  dialogue.say("", placementScore(round));
}
