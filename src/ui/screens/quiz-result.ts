import type { Question } from "../../study/question.ts";
import { flagInQuiz, isOutOfTime, type Quiz, type Reached, reachedIn, summonMisses } from "../../study/quiz.ts";
import { weakTagsIn } from "../../study/quiz-history.ts";
import { scoresByTag } from "../../study/tally.ts";
import { count } from "../../text/count.ts";
import { tagChart } from "../content/charts.ts";
import { sentence } from "../content/prose.ts";
import { revealPage } from "../content/reveal-page.ts";
import { quizScore, summonedLabel } from "../content/wording.ts";
import { span, stack } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, cycle, moreBinding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";
import { drillBindings } from "./drill.ts";
import { exploreBindings } from "./explore.ts";
import { flagBinding } from "./flag.ts";

/** Time can run out in the middle of a word, whose last letters must not act as keys here. */
const SETTLE_MS = 700;

/** A quiz's score, then each miss in turn, and back to the score. */
export class QuizResultScreen implements Screen {
  readonly scroller = new Scroller();
  private readonly marked: Reached[];
  private readonly misses: Reached[];
  private readonly readyAt: number;
  /** 0 is the score. */
  private position = 0;
  private summoned = false;

  constructor(
    private readonly shell: Shell,
    private quiz: Quiz,
    /** Told of each flag, so that it reaches the report. */
    private readonly observe: (quiz: Quiz) => void,
  ) {
    this.marked = reachedIn(quiz);
    this.misses = this.marked.filter(({ correct }) => !correct);
    this.readyAt = isOutOfTime(quiz, Date.now()) ? Date.now() + SETTLE_MS : 0;
    shell.leaveNote(quizScore(quiz));
  }

  get wide(): boolean {
    return this.position > 0;
  }

  page(width: number, height: number): Page {
    const miss = this.misses[this.position - 1];
    if (!miss) {
      return {
        title: [span("Quiz result", "accent", "bold"), span(` · seed ${this.quiz.seed}`, "dim")],
        body: stack(sentence(quizScore(this.quiz), width, "bold"), tagChart(scoresByTag(this.marked), width)),
        panel: sentence(this.offer(), width),
      };
    }
    const note = this.quiz.flags?.get(miss.question);
    const notes = note === undefined ? [] : [`Flagged${note ? `: ${note}` : "."}`];
    return {
      title: [span(`Miss ${this.position} of ${this.misses.length}`, "accent", "bold")],
      ...revealPage(miss.question, miss.answer, width, height, { notes }),
    };
  }

  bindings(): Binding[] {
    const miss = this.misses[this.position - 1];
    const turn = (key: string): void => {
      this.position = cycle(this.position, key === "left" ? -1 : 1, this.misses.length + 1);
      this.scroller.reset();
    };
    const walk = {
      keys: ["enter", "right", "left"],
      hint: miss ? "next" : "see the misses",
      help: "next miss; ← goes back",
      run: turn,
    };
    const summon = {
      keys: ["a"],
      hint: "add to review",
      help: "put the misses in today's review",
      run: (): void => this.summon(),
    };
    const bindings = [
      ...(this.misses.length > 0 ? [walk] : []),
      ...(this.misses.length > 0 && !this.summoned ? [summon] : []),
      ...(miss ? this.missBindings(miss.question) : drillBindings(this.shell, this.quiz.scope, weakTagsIn(this.quiz))),
      ...scrollBindings(this.scroller),
      { keys: ["q", "enter"], hint: "done", help: "leave", run: (): void => this.shell.close() },
    ];
    return Date.now() < this.readyAt ? bindings.map((binding) => ({ ...binding, run: (): void => {} })) : bindings;
  }

  private missBindings(question: Question): Binding[] {
    const flag = (note: string | null): void => {
      const [quiz, change] = flagInQuiz(this.quiz, question, note, Date.now());
      this.shell.progress.record(change);
      this.quiz = quiz;
      this.observe(quiz);
    };
    return [
      moreBinding(this.scroller),
      { ...flagBinding(this.shell, this, question.ref, flag), hint: "flag" },
      ...exploreBindings(this.shell, question),
    ];
  }

  private offer(): string {
    const misses = count(this.misses.length, "miss", "misses");
    if (this.summoned) return summonedLabel(this.quiz);
    return this.misses.length > 0
      ? `Press Enter to walk through the ${misses}. Press "a" to put what you missed in today's review, or "w" to drill your weak tags.`
      : "No misses among the questions answered.";
  }

  private summon(): void {
    this.shell.progress.record(...summonMisses(this.quiz, Date.now()));
    this.summoned = true;
    this.shell.notify(summonedLabel(this.quiz));
  }
}
