import type { Rating } from "../../deck/review.ts";
import type { Progress } from "../../progress/progress.ts";
import type { Answer } from "../../study/grade.ts";
import { isCode, twinsOf } from "../../study/question.ts";
import { RATING_NAMES, RATINGS } from "../../study/schedule.ts";
import { foresee, type Turn } from "../../study/session.ts";
import type { Sitting } from "../../study/sitting.ts";
import { spotsInWords } from "../content/comparison.ts";
import { twinAsDiff, twinClause } from "../content/twin.ts";
import { intervalLabel, standingNotes, undoneLabel } from "../content/wording.ts";
import { readAnswer, sayQuestion, sayReveal } from "./answers.ts";
import { type Dialogue, UNWRAPPED } from "./dialogue.ts";

const HELP = [
  "?  I don't know",
  ":undo  take back the last step",
  ":right  I was right on the last card (also :again, :hard, :good, :easy)",
  ":twin  show the last card's twin",
  ":bury, :suspend, :flag NOTE  act on this card",
  ":quit  end the session",
];
const REGRADES: Record<string, Rating> = { again: 1, hard: 2, good: 3, right: 3, easy: 4 };

/** A study session, line by line. The suggested grade is taken at once, and a command changes it afterwards. */
export class PlainStudy {
  constructor(
    private readonly dialogue: Dialogue,
    private readonly sitting: Sitting,
    private readonly progress: Progress,
  ) {}

  async run(): Promise<void> {
    const { dialogue, sitting } = this;
    dialogue.say("Type ? if you don't know, or :help for commands.");
    let shown: Turn | undefined;
    for (let turn = sitting.session.turn; turn; turn = sitting.session.turn) {
      const { results, queue } = sitting.session;
      const heading = `Card ${results.length + 1} of ${results.length + 1 + queue.length} (${turn.question.ref.deck})`;
      if (turn.question !== shown?.question) sayQuestion(dialogue, heading, turn.question);
      shown = turn;
      const reply = await readAnswer(dialogue, turn.question);
      if (reply === undefined || !(typeof reply === "string" ? this.obey(reply) : await this.answer(reply))) return;
    }
  }

  /** False if the input ended before a recall card was rated. */
  private async answer(answer: Answer): Promise<boolean> {
    const { dialogue, sitting } = this;
    sitting.act({ type: "answer", answer });
    const { turn } = sitting.session;
    if (!turn?.result) return true;
    sayReveal(dialogue, turn.question, answer);
    dialogue.say(...standingNotes(turn, this.progress.stateOf(turn.question.ref.deck, turn.question.ref.id)));
    const rating = answer.type === "shown" ? await this.readRating() : turn.result.rating;
    if (rating) this.grade(rating);
    return rating !== undefined;
  }

  private async readRating(): Promise<Rating | undefined> {
    for (;;) {
      const line = await this.dialogue.ask("How well did you remember? 1 Again, 2 Hard, 3 Good (or Enter), 4 Easy.");
      if (line === undefined) return undefined;
      const rating = line === "?" ? 1 : RATINGS.find((candidate) => String(candidate) === (line || "3"));
      if (rating) return rating;
    }
  }

  private grade(rating: Rating): void {
    const { turn, cram } = this.sitting.session;
    this.sitting.act({ type: "grade", rating });
    if (cram || !turn?.result) return;
    const { intervalMs } = foresee(turn, turn.result.review, rating, this.progress);
    this.dialogue.say(`Saved as ${RATING_NAMES[rating]}: back in ${intervalLabel(intervalMs)}.`);
  }

  /** Undoes steps until a question stands open, since this mode never waits at a reveal, and says which. */
  private undo(): string[] {
    const undone: string[] = [];
    do {
      undone.push(undoneLabel(this.sitting.session));
      this.sitting.act({ type: "undo" });
    } while (this.sitting.session.turn?.result);
    return undone;
  }

  private regrade(rating: Rating): void {
    const { results, undo } = this.sitting.session;
    const last = results.at(-1);
    if (!last || undo?.session.results.length !== results.length - 1) {
      this.dialogue.say("Only the answer just given can be graded again.");
      return;
    }
    this.undo();
    this.sitting.act({ type: "answer", answer: last.answer });
    this.grade(rating);
  }

  private sayTwin(): void {
    const asked = this.sitting.session.results.at(-1)?.question;
    const twin = asked && isCode(asked) ? twinsOf(asked)[0] : undefined;
    if (!asked || !isCode(asked) || !twin) {
      this.dialogue.say(asked ? "The last card has no twin." : "Answer a card first.");
      return;
    }
    this.dialogue.say(
      `The twin ${twinClause(twin, asked)}:`,
      ...spotsInWords(asked.variant, twin.variant).map((change) => `${change}.`),
      ...twinAsDiff(asked, twin, UNWRAPPED).lines,
    );
  }

  /** False to end the session. */
  private obey(line: string): boolean {
    const { dialogue, sitting } = this;
    const [, command = "", note = ""] = /^:(\w+) *(.*)$/.exec(line) ?? [];
    const rating = Object.hasOwn(REGRADES, command) ? REGRADES[command] : undefined;
    if (rating) this.regrade(rating);
    else if (command === "help") dialogue.say(...HELP);
    else if (command === "twin") this.sayTwin();
    else if (command === "undo") dialogue.say(...this.undo());
    else if (command === "flag" || command === "bury" || command === "suspend") {
      sitting.act(command === "flag" ? { type: command, note } : { type: command });
      dialogue.say({ flag: "Flagged.", bury: "Buried until tomorrow.", suspend: "Suspended." }[command]);
    } else if (command === "quit" || command === "q") return false;
    else dialogue.say(`There is no command :${command}. Type :help for the list.`);
    return true;
  }
}
