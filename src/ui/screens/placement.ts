import type { Answer } from "../../study/grade.ts";
import { unseeded } from "../../study/mix.ts";
import { answerPlacement, type Placement, startPlacement } from "../../study/placement.ts";
import type { Scope } from "../../study/scope.ts";
import type { World } from "../../study/session.ts";
import { bar } from "../content/charts.ts";
import { sentence } from "../content/prose.ts";
import { PLACEMENT_RULE, placementScore } from "../content/readiness.ts";
import { span, stack } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import type { TextField } from "../layout/text-field.ts";
import type { Binding, Page, Screen, Shell } from "../screen.ts";
import { Answering } from "./answering.ts";

const INTRODUCTION =
  "If you don't know, say so: the card then comes as a new one. Stop when you like, and go on later.";

/** Says how a placement round works, asks its questions, and gives the result. */
export class PlacementScreen implements Screen {
  readonly scroller = new Scroller();
  private round: Placement;
  private answering: Answering | undefined;
  private begun = false;

  constructor(
    private readonly shell: Shell,
    scope: Scope,
    limit?: number,
  ) {
    this.round = startPlacement(scope, this.world(), limit);
  }

  get field(): TextField | undefined {
    return this.answering?.field;
  }

  page(width: number): Page {
    const { cards, known, missed } = this.round;
    const title = [span("Placement", "accent", "bold")];
    if (this.answering) {
      const status = [
        ...bar((known + missed) / cards, 20),
        span(` ${known + missed}/${cards} · ${known} known`, "dim"),
      ];
      return { title, status, ...this.answering.page(width) };
    }
    if (this.isOver) return { title, body: sentence(placementScore(this.round), width, "bold") };
    return { title, body: stack(sentence(PLACEMENT_RULE, width, "bold"), sentence(INTRODUCTION, width)) };
  }

  bindings(): Binding[] {
    const { shell, answering } = this;
    const leave = (): void => {
      if (this.begun) shell.leaveNote(placementScore(this.round));
      shell.close();
    };
    const stop = (): void => {
      this.answering = undefined;
      this.scroller.reset();
    };
    if (answering) return [...answering.bindings(), { keys: ["q"], hint: "stop", help: "stop the round", run: stop }];
    if (this.isOver) return [{ keys: ["q", "enter", "esc"], hint: "done", help: "leave", run: leave }];
    return [
      { keys: ["enter"], hint: "start", help: "start the round", run: (): void => this.ask() },
      { keys: ["q", "esc"], hint: "back", help: "go back", run: leave },
    ];
  }

  private get isOver(): boolean {
    return this.begun || this.round.cards === 0;
  }

  private world(): World {
    return { learner: this.shell.progress, now: Date.now(), random: unseeded };
  }

  private answer(answer: Answer): void {
    const [round, change] = answerPlacement(this.round, answer, this.world());
    if (change) this.shell.progress.record(change);
    this.round = round;
    this.ask();
  }

  private ask(): void {
    const [trial] = this.round.queue;
    this.begun = true;
    this.shell.dropTypeahead();
    this.scroller.reset();
    this.answering = trial && new Answering(trial.question, this.scroller, (answer) => this.answer(answer));
  }
}
