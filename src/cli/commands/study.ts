import { knownDecks } from "../../deck/locate.ts";
import type { Progress } from "../../progress/progress.ts";
import { unseeded } from "../../study/mix.ts";
import { newcomerDecks } from "../../study/picked.ts";
import {
  decksLeftOut,
  learnerDay,
  moreCards,
  planFor,
  practiceCards,
  reviewCards,
  type Scope,
} from "../../study/scope.ts";
import { Sitting } from "../../study/sitting.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import {
  firstAnswers,
  joiningAdvice,
  leftOutLabel,
  newcomersLabel,
  outlook,
  sessionScore,
} from "../../ui/content/wording.ts";
import { startReview } from "../../ui/screens/review.ts";
import { hasScreen } from "../display.ts";
import { type Narrowing, openProgress, openScope } from "../library.ts";
import { say } from "../output.ts";
import { showScreens } from "../screens.ts";

interface Options extends Narrowing {
  limit?: number;
  cram?: boolean;
  more?: boolean;
  placement?: boolean;
  plain?: boolean;
}

async function place(scope: Scope, progress: Progress, options: Options): Promise<void> {
  if (hasScreen(options)) {
    const { PlacementScreen } = await import("../../ui/screens/placement.ts");
    return showScreens(progress, (shell) => new PlacementScreen(shell, scope, options.limit));
  }
  const { withDialogue } = await import("../../ui/plain/dialogue.ts");
  const { plainPlacement } = await import("../../ui/plain/placement.ts");
  await withDialogue((dialogue) => plainPlacement(dialogue, scope, progress, options.limit));
}

/** The plain mode has no home screen to name them on. */
function sayNewcomers(progress: Progress): void {
  const newcomers = newcomerDecks(knownDecks(userFolders().home), progress, learnerDay(progress, Date.now()));
  if (newcomers.length === 0) return;
  say(`${newcomersLabel(newcomers)} To add one, run ${joiningAdvice(newcomers.slice(0, 1), progress.settings)}.`);
}

export async function run(decks: string[], options: Options): Promise<void> {
  const { limit = Number.POSITIVE_INFINITY, cram = false, more, placement } = options;
  if ([cram, more, placement].filter(Boolean).length > 1) {
    throw new UserError("Give only one of --cram, --more and --placement.", 2);
  }
  const progress = openProgress();
  const scope = await openScope(decks, progress, options);
  if (placement) return place(scope, progress, options);
  const cards = cram
    ? practiceCards(scope, progress, Date.now(), limit)
    : (more ? moreCards : reviewCards)(scope, progress, Date.now()).slice(0, limit);
  if (hasScreen(options)) return showScreens(progress, (shell) => startReview(shell, scope, cards, cram));

  if (cards.length > 0) {
    const { withDialogue } = await import("../../ui/plain/dialogue.ts");
    const { PlainStudy } = await import("../../ui/plain/study.ts");
    const sitting = new Sitting(cards, cram, { progress, clock: Date.now, random: unseeded });
    await withDialogue((dialogue) => new PlainStudy(dialogue, sitting, progress).run());
    say(`\n${sessionScore(sitting.session)}`);
    const studied = cram ? [] : firstAnswers(sitting.session).map(({ question }) => question.ref);
    const leftOut = decksLeftOut(scope, studied, progress, Date.now());
    if (leftOut.length > 0)
      say(`${leftOutLabel(leftOut)} To change that, run ${joiningAdvice(leftOut, progress.settings)}.`);
  } else if (more) say("There are no more new cards.");
  const plan = planFor(scope, progress, Date.now());
  say(outlook(plan, learnerDay(progress, Date.now())));
  if (cards.length > 0 || cram) return;
  say(`To practise your weakest cards, add --cram.${plan.unseen > 0 ? " For more new cards, add --more." : ""}`);
  if (decks.length === 0) sayNewcomers(progress);
}
