import type { Answer } from "../../study/grade.ts";
import type { Question } from "../../study/question.ts";
import { answerQuiz, currentQuestion, endQuiz, flagInQuiz, isOutOfTime, type Quiz } from "../../study/quiz.ts";
import { bar } from "../content/charts.ts";
import { clockLabel } from "../content/wording.ts";
import { span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import type { TextField } from "../layout/text-field.ts";
import type { Binding, Page, Screen, Shell } from "../screen.ts";
import { Answering } from "./answering.ts";
import { flagBinding } from "./flag.ts";
import { QuizResultScreen } from "./quiz-result.ts";

/** Asks a quiz's questions, with no feedback until the end. */
export class QuizScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;
  private answering: Answering | undefined;

  constructor(
    private readonly shell: Shell,
    private quiz: Quiz,
    /** Told of each change, so that an interrupted quiz can still be reported. */
    private readonly observe: (quiz: Quiz) => void = (): void => {},
  ) {
    this.show(quiz);
  }

  get field(): TextField | undefined {
    return this.answering?.field;
  }

  page(width: number): Page {
    const { questions, answers, deadline } = this.quiz;
    const left = deadline === undefined ? "" : ` · ${clockLabel(deadline - Date.now())} left`;
    return {
      title: [span("Quiz", "accent", "bold"), span(left)],
      status: [
        ...bar(answers.length / questions.length, 20),
        span(` ${answers.length + 1}/${questions.length}`, "dim"),
      ],
      body: [],
      ...this.answering?.page(width),
    };
  }

  bindings(): Binding[] {
    const end = (): void => this.show(endQuiz(this.quiz, Date.now()));
    const question = currentQuestion(this.quiz);
    return [
      ...(this.answering?.bindings() ?? []),
      ...(question
        ? [{ ...flagBinding(this.shell, this, question.ref, (note) => this.flag(question, note)), hint: "flag" }]
        : []),
      { keys: ["q"], hint: "end", help: "end the quiz now", run: end },
    ];
  }

  tick(): void {
    if (isOutOfTime(this.quiz, Date.now())) this.show(endQuiz(this.quiz, Date.now()));
  }

  private flag(question: Question, note: string | null): void {
    const [quiz, change] = flagInQuiz(this.quiz, question, note, Date.now());
    this.shell.progress.record(change);
    this.quiz = quiz;
    this.observe(quiz);
  }

  private show(quiz: Quiz): void {
    this.quiz = quiz;
    this.observe(quiz);
    this.shell.dropTypeahead();
    this.scroller.reset();
    const question = currentQuestion(quiz);
    const submit = (answer: Answer): void => this.show(answerQuiz(this.quiz, answer, Date.now()));
    if (question) this.answering = new Answering(question, this.scroller, submit);
    else this.shell.replace(new QuizResultScreen(this.shell, quiz, this.observe));
  }
}
