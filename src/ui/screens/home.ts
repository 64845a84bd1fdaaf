import type { OpenDeck } from "../../deck/catalog.ts";
import { type DeckStanding, type Overview, overviewOf } from "../../study/overview.ts";
import { goalOn } from "../../study/picked.ts";
import { waitingCount } from "../../study/queue.ts";
import { drawQuestions, newSeed, QUIZ_LENGTH, startQuiz } from "../../study/quiz.ts";
import { quizKeeper } from "../../study/quiz-history.ts";
import { cardsIn, EXTRA_CARDS, learnerDay, moreCards, practiceCards, reviewCards } from "../../study/scope.ts";
import { statisticsFor } from "../../study/statistics.ts";
import { count } from "../../text/count.ts";
import { bar } from "../content/charts.ts";
import { deckGroups } from "../content/deck-groups.ts";
import { sentence } from "../content/prose.ts";
import { goalLabel, readinessLabel } from "../content/readiness.ts";
import { extrasOffer, newcomersLabel, outlook, waitingLabel } from "../content/wording.ts";
import { fitTo, gap, type Line, span, stack } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, cycle, moveBinding, type Page, type Screen, type Shell } from "../screen.ts";
import { CardsScreen } from "./cards.ts";
import { PickDecksScreen } from "./pick-decks.ts";
import { PlacementScreen } from "./placement.ts";
import { QuizScreen } from "./quiz.ts";
import { startReview } from "./review.ts";
import { StatisticsScreen } from "./statistics.ts";

const NAME_COLUMN = 18;
const ROLES = { paused: "paused", newcomer: "not picked" };

/** The decks and what is due. The first row stands for the whole daily review. */
class HomeScreen implements Screen {
  readonly scroller = new Scroller();
  private cursor = 0;
  private known: { stamp: string; overview: Overview } | undefined;

  constructor(
    private readonly shell: Shell,
    private readonly decks: OpenDeck[],
  ) {}

  page(width: number): Page {
    const { daily, decks } = this.overview;
    const heading = [gap(NAME_COLUMN + 2), span("  due  new   seen", "dim")];
    const rows = decks.map((deck, index) => this.row(index + 1, this.decks[index]?.name ?? "", deck, width));
    const body = stack(this.news(width), [heading, this.row(0, "Today's review", daily, width)], rows);
    const row = body.length - rows.length + this.cursor - 1;
    const focus = { from: this.cursor === 0 ? 0 : row, to: row + 1 };
    const about = sentence(this.decks[this.cursor - 1]?.description ?? "", width, "dim").slice(0, 2);
    return { title: [span("doesit", "accent", "bold")], body, focus, panel: [...this.advice(width), ...about] };
  }

  bindings(): Binding[] {
    const { shell, decks } = this;
    const { scope, plan } = this.selected;
    const move = (by: number): void => {
      this.cursor = cycle(this.cursor, by, decks.length + 1);
    };
    const practise = (): void =>
      shell.open(startReview(shell, scope, practiceCards(scope, shell.progress, Date.now()), true));
    const more = (): void => shell.open(startReview(shell, scope, moreCards(scope, shell.progress, Date.now()), false));
    const pick = (): void => shell.open(new PickDecksScreen(shell, decks, () => shell.close()));
    const browse = (): void => shell.open(new CardsScreen(shell, cardsIn(scope)));
    const place = (): void => shell.open(new PlacementScreen(shell, scope));
    const hasMore = waitingCount(plan) === 0 && plan.unseen > 0;
    return [
      { keys: ["enter"], hint: "study", help: "review what is due", run: (): void => this.study() },
      moveBinding("select a deck", move),
      { keys: ["z"], hint: "quiz", help: `take a quiz of ${QUIZ_LENGTH} questions`, run: (): void => this.quiz() },
      { keys: ["s"], hint: "stats", help: "see how it is going", run: (): void => this.statistics() },
      { keys: ["c"], hint: "cards", help: "browse and search the cards", run: browse },
      { keys: ["p"], hint: "decks", help: "pick the decks for the daily review", run: pick },
      ...(hasMore ? [{ keys: ["n"], help: `meet ${EXTRA_CARDS} more new cards`, run: more }] : []),
      { keys: ["w"], help: "practise the weakest cards, off the schedule", run: practise },
      { keys: ["a"], help: "skip what you already know, by a placement round", run: place },
      { keys: ["q"], hint: "quit", help: "quit", run: (): void => shell.close() },
    ];
  }

  study(): void {
    const { shell } = this;
    const { scope } = this.selected;
    shell.open(startReview(shell, scope, reviewCards(scope, shell.progress, Date.now()), false));
  }

  /** It takes every card into account, so it is kept until the progress or the day changes. */
  private get overview(): Overview {
    const { progress } = this.shell;
    const stamp = `${progress.revision} ${learnerDay(progress, Date.now())}`;
    if (this.known?.stamp !== stamp) this.known = { stamp, overview: overviewOf(this.decks, progress, Date.now()) };
    return this.known.overview;
  }

  private get selected(): DeckStanding {
    return this.overview.decks[this.cursor - 1] ?? this.overview.daily;
  }

  private news(width: number): Line[] {
    const { readiness, decks } = this.overview;
    const newcomers = this.decks.filter((_, index) => decks[index]?.role === "newcomer");
    return [
      ...(readiness ? sentence(goalLabel(readiness), width, "bold") : []),
      ...(readiness ? sentence(readinessLabel(readiness), width, readiness.onTrack ? "plain" : "accent") : []),
      ...(newcomers.length > 0 ? sentence(`${newcomersLabel(newcomers)} Press p to pick.`, width, "accent") : []),
    ];
  }

  private row(index: number, name: string, { plan, role, seen, cards }: DeckStanding, width: number): Line {
    const here = index === this.cursor;
    const label = [
      span(here ? "❯ " : "  ", "accent", "bold"),
      ...fitTo([span(name, here ? "bold" : role === "daily" ? "plain" : "dim")], NAME_COLUMN),
    ];
    const figures =
      role === "daily"
        ? [plan.due, plan.fresh].map(({ length }) => span(String(length).padStart(5), length > 0 ? "accent" : "dim"))
        : [span(ROLES[role].padStart(10), "dim")];
    const meter = [
      gap(3),
      ...bar(seen / cards, Math.min(24, width - NAME_COLUMN - 28)),
      span(` ${seen}/${cards}`, "dim"),
    ];
    return [...label, ...figures, ...meter];
  }

  private advice(width: number): Line[] {
    const { plan, seen } = this.selected;
    const waiting = waitingCount(plan);
    if (waiting === 0) {
      return sentence(`${outlook(plan, learnerDay(this.shell.progress, Date.now()))} ${extrasOffer(plan)}`, width);
    }
    return [
      ...sentence(`Press Enter to study ${count(waiting, "card")}: ${waitingLabel(plan)}.`, width, "bold"),
      ...(plan.unseen > seen ? sentence("Know some of it already? Press a to skip that.", width, "dim") : []),
    ];
  }

  private quiz(): void {
    const { shell } = this;
    const [seed, { scope }] = [newSeed(), this.selected];
    const questions = drawQuestions(cardsIn(scope), QUIZ_LENGTH, seed);
    const quiz = { ...startQuiz(questions, seed, Date.now()), scope };
    if (questions.length === 0) shell.notify("A quiz needs cards that doesit can mark, not recall cards.");
    else shell.open(new QuizScreen(shell, quiz, quizKeeper(shell.progress)));
  }

  private statistics(): void {
    const { shell } = this;
    const deck = this.decks[this.cursor - 1];
    const decks = deck ? [deck] : this.decks;
    const today = learnerDay(shell.progress, Date.now());
    const statistics = statisticsFor(decks, deck !== undefined, shell.progress, today);
    shell.open(new StatisticsScreen(shell, decks, statistics, today));
  }
}

/** The first run picks decks and goes straight on to a card, unless a plan has named them. */
export function startHome(shell: Shell, all: OpenDeck[]): Screen {
  const decks = deckGroups(all).flatMap((group) => group.decks);
  const home = new HomeScreen(shell, decks);
  const { progress } = shell;
  if (progress.settings.paused !== undefined || goalOn(progress.settings, learnerDay(progress, Date.now())))
    return home;
  return new PickDecksScreen(shell, decks, () => {
    shell.replace(home);
    home.study();
  });
}
