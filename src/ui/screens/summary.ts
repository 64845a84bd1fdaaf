import type { CardRef } from "../../deck/catalog.ts";
import { type Plan, waitingCount } from "../../study/queue.ts";
import {
  cardsIn,
  decksLeftOut,
  EXTRA_CARDS,
  learnerDay,
  moreCards,
  planFor,
  practiceCards,
  reviewCards,
  type Scope,
} from "../../study/scope.ts";
import { cardLabel } from "../../study/search.ts";
import type { Sitting } from "../../study/sitting.ts";
import { isLeech } from "../../study/status.ts";
import { scoresByTag } from "../../study/tally.ts";
import { tagChart } from "../content/charts.ts";
import { phraseLine, sentence } from "../content/prose.ts";
import { extrasOffer, firstAnswers, leftOutLabel, outlook, sessionScore, undoneLabel } from "../content/wording.ts";
import { hang, type Line, span, stack, wrapLine } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";

interface Onward {
  resume(): Screen;
  start(cards: CardRef[], cram: boolean): Screen;
}

/** The end of a session, or of one that had nothing due. */
export class SummaryScreen implements Screen {
  readonly scroller = new Scroller();
  private readonly plan: Plan;
  private readonly today: number;

  constructor(
    private readonly shell: Shell,
    private readonly scope: Scope,
    private readonly sitting: Sitting,
    private readonly onward: Onward,
  ) {
    const { progress } = shell;
    this.today = learnerDay(progress, Date.now());
    this.plan = planFor(scope, progress, Date.now());
  }

  page(width: number): Page {
    const { session } = this.sitting;
    const answers = firstAnswers(session);
    const missed = answers
      .filter(({ correct }) => !correct)
      .flatMap(({ question }) => {
        const leech = isLeech(this.shell.progress.stateOf(question.ref.deck, question.ref.id)) ? " (a leech)" : "";
        return hang(
          [span("✗ ", "wrong")],
          wrapLine([...phraseLine(cardLabel(question.card)), span(leech, "accent")], width - 2),
        );
      });
    const scores = scoresByTag(answers.map(({ question, correct }) => ({ tags: question.ref.tags, correct })));
    const next = sentence(outlook(this.plan, this.today), width);
    const offer: Line[] = this.waiting || !this.hasCards ? [] : sentence(extrasOffer(this.plan), width, "dim");
    if (answers.length === 0) return { title: [span("doesit", "accent", "bold")], body: next, panel: offer };
    const studied = session.cram ? [] : answers.map(({ question }) => question.ref);
    const leftOut = decksLeftOut(this.scope, studied, this.shell.progress, Date.now());
    const warning = `${leftOutLabel(leftOut)} To change that, press p on the home screen.`;
    return {
      title: [span(session.cram ? "Practice done" : "Session done", "accent", "bold")],
      body: stack(sentence(sessionScore(session), width, "bold"), tagChart(scores, width), missed),
      panel: [...next, ...offer, ...(leftOut.length > 0 ? sentence(warning, width, "accent") : [])],
    };
  }

  bindings(): Binding[] {
    const { shell, scope, sitting, onward } = this;
    const leave = (): void => {
      if (firstAnswers(sitting.session).length > 0) shell.leaveNote(sessionScore(sitting.session));
      shell.close();
    };
    const undo = (): void => {
      shell.notify(undoneLabel(sitting.session));
      sitting.act({ type: "undo" });
      shell.replace(onward.resume());
    };
    const goOn = (): void => shell.replace(onward.start(reviewCards(scope, shell.progress, Date.now()), false));
    const more = (): void => shell.replace(onward.start(moreCards(scope, shell.progress, Date.now()), false));
    const practise = (): void => shell.replace(onward.start(practiceCards(scope, shell.progress, Date.now()), true));
    return [
      { keys: ["q", "enter", "esc"], hint: "done", help: "leave", run: leave },
      ...(this.waiting ? [{ keys: ["c"], hint: "continue", help: "go on with today's review", run: goOn }] : []),
      ...(!this.waiting && this.plan.unseen > 0
        ? [{ keys: ["n"], hint: "more new cards", help: `meet ${EXTRA_CARDS} more new cards`, run: more }]
        : []),
      ...(this.hasCards
        ? [{ keys: ["w"], hint: "weakest cards", help: "practise the weakest cards, off the schedule", run: practise }]
        : []),
      ...(sitting.session.undo ? [{ keys: ["u"], hint: "undo", help: "undo the last step", run: undo }] : []),
      ...scrollBindings(this.scroller),
    ];
  }

  private get waiting(): boolean {
    return waitingCount(this.plan) > 0;
  }

  private get hasCards(): boolean {
    return cardsIn(this.scope).some(({ deck, id }) => !this.shell.progress.stateOf(deck, id).suspended);
  }
}
