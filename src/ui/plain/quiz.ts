import type { Progress } from "../../progress/progress.ts";
import { answerQuiz, currentQuestion, endQuiz, type Quiz, reachedIn, summonMisses } from "../../study/quiz.ts";
import { scoresByTag } from "../../study/tally.ts";
import { tagChart } from "../content/charts.ts";
import { clockLabel, quizScore } from "../content/wording.ts";
import { readAnswer, sayQuestion, sayReveal } from "./answers.ts";
import { type Dialogue, UNWRAPPED } from "./dialogue.ts";

async function askAll(dialogue: Dialogue, start: Quiz, observe: (quiz: Quiz) => void): Promise<Quiz> {
  const { deadline, questions } = start;
  let quiz = start;
  dialogue.say(`Quiz with seed ${quiz.seed}. Type ? if you don't know, or :quit to end it.`);
  for (let question = currentQuestion(quiz); question; question = currentQuestion(quiz)) {
    const left = deadline === undefined ? "" : ` (${clockLabel(deadline - Date.now())} left)`;
    sayQuestion(dialogue, `Question ${quiz.answers.length + 1} of ${questions.length}${left}`, question);
    let reply = await readAnswer(dialogue, question, deadline);
    while (typeof reply === "string" && !/^:q(uit)?$/.test(reply)) {
      dialogue.say("The only command in a quiz is :quit.");
      reply = await readAnswer(dialogue, question, deadline);
    }
    quiz = typeof reply === "object" ? answerQuiz(quiz, reply, Date.now()) : endQuiz(quiz, Date.now());
    observe(quiz);
  }
  return quiz;
}

/** A quiz, line by line. `observe` is told of each change. */
export async function plainQuiz(
  dialogue: Dialogue,
  start: Quiz,
  progress: Progress,
  observe: (quiz: Quiz) => void,
): Promise<void> {
  const quiz = await askAll(dialogue, start, observe);
  const marked = reachedIn(quiz);
  const misses = marked.filter(({ correct }) => !correct);
  dialogue.say("", quizScore(quiz), ...tagChart(scoresByTag(marked), UNWRAPPED, false));
  for (const [index, { question, answer }] of misses.entries()) {
    sayQuestion(dialogue, `Miss ${index + 1} of ${misses.length}`, question);
    sayReveal(dialogue, question, answer);
  }
  if (misses.length === 0) return;
  dialogue.say("");
  // A whole word, so that a "y" left over from the questions can't change the schedule.
  const reply = await dialogue.ask(
    'Type "add" to put the misses in today\'s review, or press Enter to leave it alone.',
  );
  if (!/^(a|add|yes)$/i.test(reply ?? "")) return;
  progress.record(...summonMisses(quiz, Date.now()));
  dialogue.say("Added to today's review.");
}
