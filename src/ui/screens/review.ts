import type { CardRef } from "../../deck/catalog.ts";
import type { Rating } from "../../deck/review.ts";
import { unseeded } from "../../study/mix.ts";
import { RATING_NAMES, RATINGS } from "../../study/schedule.ts";
import type { Scope } from "../../study/scope.ts";
import { type Action, foresee, type Result, type Turn } from "../../study/session.ts";
import { Sitting } from "../../study/sitting.ts";
import { bar } from "../content/charts.ts";
import { revealPage } from "../content/reveal-page.ts";
import { intervalLabel, standingNotes, undoneLabel } from "../content/wording.ts";
import { type Line, span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import type { TextField } from "../layout/text-field.ts";
import { type Binding, moreBinding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";
import { Answering } from "./answering.ts";
import { exploreBindings } from "./explore.ts";
import { flagBinding } from "./flag.ts";
import { SummaryScreen } from "./summary.ts";

/** Asks each card of a session, then reveals and grades it. */
class ReviewScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;
  private answering: Answering | undefined;

  constructor(
    private readonly shell: Shell,
    private readonly scope: Scope,
    private readonly sitting: Sitting,
  ) {
    this.beginTurn();
  }

  get field(): TextField | undefined {
    return this.answering?.field;
  }

  page(width: number, height: number): Page {
    const { turn, results, queue, cram } = this.sitting.session;
    const done = results.length;
    const total = done + 1 + queue.length;
    const kind = cram ? " · practice, not saved" : turn?.before.memory ? "" : " · new";
    const header = {
      title: [span(turn?.question.ref.deck ?? "", "accent", "bold"), span(kind, "dim")],
      status: [...bar(done / total, 20), span(` ${done + 1}/${total}`, "dim")],
    };
    if (!turn?.result) return { ...header, body: [], ...this.answering?.page(width) };
    const { question, result } = turn;
    const notes = standingNotes(turn, this.shell.progress.stateOf(question.ref.deck, question.ref.id));
    const panel = [this.gradeLine(turn, result)];
    return { ...header, ...revealPage(question, result.answer, width, height, { notes, panel }) };
  }

  bindings(): Binding[] {
    const { turn, undo } = this.sitting.session;
    const act = (type: "undo" | "bury" | "suspend", remark: string) => (): void => {
      this.act({ type });
      this.shell.notify(remark);
    };
    const flag = (note: string | null): void => this.sitting.act({ type: "flag", note });
    return [
      ...(turn?.result ? this.gradeBindings(turn.result) : (this.answering?.bindings() ?? [])),
      ...(undo
        ? [
            {
              keys: ["u"],
              hint: "undo",
              help: "undo the last step",
              run: act("undo", undoneLabel(this.sitting.session)),
            },
          ]
        : []),
      { keys: ["b"], help: "bury this card until tomorrow", run: act("bury", "Buried. Press u to undo.") },
      { keys: ["s"], help: "suspend this card", run: act("suspend", "Suspended. Press u to undo.") },
      ...(turn ? [flagBinding(this.shell, this, turn.question.ref, flag)] : []),
      { keys: ["q"], hint: "finish", help: "finish the session", run: (): void => this.finish() },
    ];
  }

  private gradeLine(turn: Turn, { review, rating: suggested }: Result): Line {
    const { cram } = this.sitting.session;
    return RATINGS.flatMap((rating) => {
      const interval = cram ? "" : ` ${intervalLabel(foresee(turn, review, rating, this.shell.progress).intervalMs)}`;
      const text = `${RATING_NAMES[rating]}${interval}`;
      if (rating === suggested) return [span(`[${rating} ${text}]`, "accent", "bold"), span(" ")];
      return [span(` ${rating} `, "accent"), span(`${text}  `, "dim")];
    });
  }

  private gradeBindings({ question, answer, rating }: Result): Binding[] {
    const grade = (chosen: Rating): void => this.act({ type: "grade", rating: chosen });
    const typo = { keys: ["r"], hint: "I was right", help: "I was right: count it as Good", run: (): void => grade(3) };
    return [
      {
        keys: ["enter"],
        hint: "next",
        help: `accept ${RATING_NAMES[rating]} and go on`,
        run: (): void => grade(rating),
      },
      {
        keys: [..."1234"],
        label: "1-4",
        help: "grade it Again, Hard, Good or Easy",
        run: (key): void => grade(Number(key) as Rating),
      },
      moreBinding(this.scroller),
      ...(rating === 1 && answer.type !== "unknown" ? [typo] : []),
      ...exploreBindings(this.shell, question),
      ...scrollBindings(this.scroller),
    ];
  }

  private act(action: Action): void {
    this.sitting.act(action);
    this.shell.dropTypeahead();
    if (this.sitting.session.turn) this.beginTurn();
    else this.finish();
  }

  private beginTurn(): void {
    const { turn } = this.sitting.session;
    this.scroller.reset();
    this.answering =
      turn && !turn.result
        ? new Answering(turn.question, this.scroller, (answer) => this.act({ type: "answer", answer }))
        : undefined;
  }

  private finish(): void {
    this.shell.replace(summaryOf(this.shell, this.scope, this.sitting));
  }
}

function summaryOf(shell: Shell, scope: Scope, sitting: Sitting): Screen {
  return new SummaryScreen(shell, scope, sitting, {
    resume: (): Screen => new ReviewScreen(shell, scope, sitting),
    start: (cards, cram): Screen => startReview(shell, scope, cards, cram),
  });
}

/** The first screen of a session on these cards. With none, it says when there will be some. */
export function startReview(shell: Shell, scope: Scope, cards: CardRef[], cram: boolean): Screen {
  const sitting = new Sitting(cards, cram, { progress: shell.progress, clock: Date.now, random: unseeded });
  return sitting.session.turn ? new ReviewScreen(shell, scope, sitting) : summaryOf(shell, scope, sitting);
}
