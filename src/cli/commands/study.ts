import { randomInt } from "node:crypto";
import { learnerDay, planFor, practiceCards, reviewCards } from "../../study/scope.ts";
import { Sitting } from "../../study/sitting.ts";
import { outlook, sessionScore } from "../../ui/content/wording.ts";
import { startReview } from "../../ui/screens/review.ts";
import { hasScreen } from "../display.ts";
import { openProgress, openScope } from "../library.ts";
import { say } from "../output.ts";
import { showScreens } from "../screens.ts";

interface Options {
  tag?: string[];
  limit?: number;
  cram?: boolean;
  plain?: boolean;
}

export async function run(decks: string[], options: Options): Promise<void> {
  const { tag, limit = Number.POSITIVE_INFINITY, cram = false } = options;
  const progress = openProgress();
  const scope = await openScope(decks, progress, tag);
  const cards = cram
    ? practiceCards(scope, progress, Date.now(), limit)
    : reviewCards(scope, progress, Date.now()).slice(0, limit);
  if (hasScreen(options)) return showScreens(progress, (shell) => startReview(shell, scope, cards, cram));

  if (cards.length > 0) {
    const { withDialogue } = await import("../../ui/plain/dialogue.ts");
    const { PlainStudy } = await import("../../ui/plain/study.ts");
    const sitting = new Sitting(cards, cram, { progress, clock: Date.now, random: randomInt });
    await withDialogue((dialogue) => new PlainStudy(dialogue, sitting, progress).run());
    say(`\n${sessionScore(sitting.session)}`);
  }
  say(outlook(planFor(scope, progress, Date.now()), learnerDay(progress, Date.now())));
  if (cards.length === 0 && !cram) say("To practise your weakest cards, add --cram.");
}
