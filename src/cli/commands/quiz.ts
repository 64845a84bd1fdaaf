import { drawQuestions, newSeed, QUIZ_LENGTH, type Quiz, startQuiz } from "../../study/quiz.ts";
import { quizKeeper, weakTagsIn } from "../../study/quiz-history.ts";
import { cardsIn } from "../../study/scope.ts";
import { UserError } from "../../system/errors.ts";
import { count } from "../../text/count.ts";
import { drillAdvice } from "../../ui/content/statistics.ts";
import { withDialogue } from "../../ui/plain/dialogue.ts";
import { plainQuiz } from "../../ui/plain/quiz.ts";
import { QuizScreen } from "../../ui/screens/quiz.ts";
import { hasScreen } from "../display.ts";
import { type Narrowing, openDecks, openProgress, openScope, scopeOf } from "../library.ts";
import { say, warn } from "../output.ts";
import { reportWriter } from "../report-file.ts";
import { showScreens } from "../screens.ts";

interface Options extends Narrowing {
  count?: number;
  time?: number;
  seed?: string;
  report?: string;
  plain?: boolean;
}

export async function run(decks: string[], options: Options): Promise<void> {
  const writeReport = reportWriter(options.report);
  const progress = openProgress();
  // A shared seed must not depend on which decks each person has picked.
  const scope =
    options.seed === undefined ? await openScope(decks, progress, options) : scopeOf(await openDecks(decks), options);
  const seed = options.seed ?? newSeed();
  const questions = drawQuestions(cardsIn(scope), options.count ?? QUIZ_LENGTH, seed);
  if (questions.length === 0) {
    throw new UserError(
      "A quiz needs cards that doesit can mark, and there are none here. For recall cards, use `doesit study --cram`.",
    );
  }
  if (questions.length < (options.count ?? 0))
    warn(`doesit: there are cards for only ${count(questions.length, "question")}.`);
  const quiz = { ...startQuiz(questions, seed, Date.now(), options.time), scope };
  const keep = quizKeeper(progress);
  let latest: Quiz = quiz;
  const observe = (changed: Quiz): void => {
    latest = changed;
    writeReport(changed);
    keep(changed);
  };
  if (hasScreen(options)) await showScreens(progress, (shell) => new QuizScreen(shell, quiz, observe));
  else {
    await withDialogue((dialogue) => plainQuiz(dialogue, quiz, progress, observe));
    const weak = weakTagsIn(latest);
    if (weak.length > 0) say(`Weak tags: ${weak.join(", ")}. ${drillAdvice(decks, weak)}`);
  }
  if (options.report) warn(`Wrote the report to ${options.report}.`);
}
