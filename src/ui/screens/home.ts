import type { OpenDeck } from "../../deck/catalog.ts";
import { type Plan, waitingCount } from "../../study/queue.ts";
import { drawQuestions, newSeed, QUIZ_LENGTH, startQuiz } from "../../study/quiz.ts";
import {
  cardsIn,
  learnerDay,
  pickedDecks,
  planFor,
  practiceCards,
  reviewCards,
  type Scope,
} from "../../study/scope.ts";
import { statisticsOf } from "../../study/statistics.ts";
import { count } from "../../text/count.ts";
import { bar } from "../content/charts.ts";
import { sentence } from "../content/prose.ts";
import { statisticsLines } from "../content/statistics.ts";
import { outlook, waitingLabel } from "../content/wording.ts";
import { fitTo, gap, type Line, span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, cycle, moveBinding, type Page, type Screen, type Shell } from "../screen.ts";
import { CardsScreen } from "./cards.ts";
import { PagerScreen } from "./pager.ts";
import { PickDecksScreen } from "./pick-decks.ts";
import { QuizScreen } from "./quiz.ts";
import { startReview } from "./review.ts";

const NAME_COLUMN = 18;

/** The decks and what is due. The first row stands for all the picked decks. */
class HomeScreen implements Screen {
  readonly scroller = new Scroller();
  private cursor = 0;

  constructor(
    private readonly shell: Shell,
    private readonly decks: OpenDeck[],
  ) {}

  page(width: number): Page {
    const { progress } = this.shell;
    const picked = pickedDecks(this.decks, progress);
    const heading = [gap(NAME_COLUMN + 2), span("  due  new   seen", "dim")];
    const rows = this.decks.map((deck, index) =>
      this.row(index + 1, deck.name, { decks: [deck] }, picked.includes(deck), width),
    );
    const body = [heading, this.row(0, "Today's review", { decks: picked }, true, width), [], ...rows];
    const focus = this.cursor === 0 ? { from: 0, to: 2 } : { from: this.cursor + 2, to: this.cursor + 3 };
    const about = sentence(this.decks[this.cursor - 1]?.description ?? "", width, "dim").slice(0, 2);
    const panel = [...this.advice(planFor(this.scope, progress, Date.now()), width), ...about];
    return { title: [span("doesit", "accent", "bold")], body, focus, panel };
  }

  bindings(): Binding[] {
    const { shell, decks, scope } = this;
    const move = (by: number): void => {
      this.cursor = cycle(this.cursor, by, decks.length + 1);
    };
    const practise = (): void =>
      shell.open(startReview(shell, scope, practiceCards(scope, shell.progress, Date.now()), true));
    const pick = (): void => shell.open(new PickDecksScreen(shell, decks, () => shell.close()));
    return [
      { keys: ["enter"], hint: "study", help: "review what is due", run: (): void => this.study() },
      moveBinding("select a deck", move),
      { keys: ["z"], hint: "quiz", help: `take a quiz of ${QUIZ_LENGTH} questions`, run: (): void => this.quiz() },
      { keys: ["s"], hint: "stats", help: "see how it is going", run: (): void => this.statistics() },
      {
        keys: ["c"],
        hint: "cards",
        help: "browse and search the cards",
        run: (): void => shell.open(new CardsScreen(shell, cardsIn(scope))),
      },
      { keys: ["p"], hint: "decks", help: "pick the decks for the daily review", run: pick },
      { keys: ["w"], help: "practise the weakest cards, off the schedule", run: practise },
      { keys: ["q"], hint: "quit", help: "quit", run: (): void => shell.close() },
    ];
  }

  study(): void {
    const { shell, scope } = this;
    shell.open(startReview(shell, scope, reviewCards(scope, shell.progress, Date.now()), false));
  }

  private get scope(): Scope {
    const deck = this.decks[this.cursor - 1];
    return { decks: deck ? [deck] : pickedDecks(this.decks, this.shell.progress) };
  }

  private row(index: number, name: string, scope: Scope, picked: boolean, width: number): Line {
    const { progress } = this.shell;
    const here = index === this.cursor;
    const label = [
      span(here ? "❯ " : "  ", "accent", "bold"),
      ...fitTo([span(name, here ? "bold" : picked ? "plain" : "dim")], NAME_COLUMN),
    ];
    const cards = cardsIn(scope);
    const seen = cards.filter(({ deck, id }) => progress.stateOf(deck, id).memory).length;
    const { due, fresh } = planFor(scope, progress, Date.now());
    const figures = [due, fresh].map(({ length }) => span(String(length).padStart(5), length > 0 ? "accent" : "dim"));
    const meter = [
      gap(3),
      ...bar(seen / cards.length, Math.min(24, width - NAME_COLUMN - 28)),
      span(` ${seen}/${cards.length}`, "dim"),
    ];
    return [...label, ...(picked ? figures : [span("    paused", "dim")]), ...meter];
  }

  private advice(plan: Plan, width: number): Line[] {
    const waiting = waitingCount(plan);
    if (waiting > 0)
      return sentence(`Press Enter to study ${count(waiting, "card")}: ${waitingLabel(plan)}.`, width, "bold");
    const today = learnerDay(this.shell.progress, Date.now());
    return sentence(`${outlook(plan, today)} Press w to practise your weakest cards.`, width);
  }

  private quiz(): void {
    const seed = newSeed();
    const questions = drawQuestions(cardsIn(this.scope), QUIZ_LENGTH, seed);
    if (questions.length === 0) this.shell.notify("A quiz needs cards that doesit can mark, not recall cards.");
    else this.shell.open(new QuizScreen(this.shell, startQuiz(questions, seed, Date.now())));
  }

  private statistics(): void {
    const { progress } = this.shell;
    const deck = this.decks[this.cursor - 1];
    const today = learnerDay(progress, Date.now());
    const histories = progress.reviewsByCard(deck && [deck.name]);
    const statistics = statisticsOf(cardsIn({ decks: deck ? [deck] : this.decks }), histories, progress, today);
    this.shell.open(new PagerScreen(this.shell, "Stats", (width) => statisticsLines(statistics, today, width)));
  }
}

/** The first run picks decks and goes straight on to a card. */
export function startHome(shell: Shell, decks: OpenDeck[]): Screen {
  const home = new HomeScreen(shell, decks);
  if (shell.progress.settings.paused !== undefined) return home;
  return new PickDecksScreen(shell, decks, () => {
    shell.replace(home);
    home.study();
  });
}
