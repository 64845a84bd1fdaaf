import type { Progress } from "../../progress/progress.ts";
import type { Question } from "../../study/question.ts";
import {
  answerQuiz,
  currentQuestion,
  endQuiz,
  flagInQuiz,
  type Quiz,
  type Reached,
  reachedIn,
  summonMisses,
} from "../../study/quiz.ts";
import { scoresByTag } from "../../study/tally.ts";
import { tagChart } from "../content/charts.ts";
import { clockLabel, quizScore, summonedLabel } from "../content/wording.ts";
import { readAnswer, sayQuestion, sayReveal } from "./answers.ts";
import { type Dialogue, UNWRAPPED } from "./dialogue.ts";

type Flag = (quiz: Quiz, question: Question, note: string) => Quiz;

async function askAll(dialogue: Dialogue, start: Quiz, observe: (quiz: Quiz) => void, flag: Flag): Promise<Quiz> {
  const { deadline, questions } = start;
  let quiz = start;
  dialogue.say(`Quiz with seed ${quiz.seed}. Type ? if you don't know, :flag NOTE to flag a card, or :quit to end it.`);
  for (let question = currentQuestion(quiz); question; question = currentQuestion(quiz)) {
    const left = deadline === undefined ? "" : ` (${clockLabel(deadline - Date.now())} left)`;
    sayQuestion(dialogue, `Question ${quiz.answers.length + 1} of ${questions.length}${left}`, question);
    let reply = await readAnswer(dialogue, question, deadline);
    while (typeof reply === "string" && !/^:q(uit)?$/.test(reply)) {
      const note = /^:flag\b *(.*)$/.exec(reply)?.[1];
      if (note === undefined) dialogue.say("The only commands in a quiz are :flag and :quit.");
      else quiz = flag(quiz, question, note);
      reply = await readAnswer(dialogue, question, deadline);
    }
    quiz = typeof reply === "object" ? answerQuiz(quiz, reply, Date.now()) : endQuiz(quiz, Date.now());
    observe(quiz);
  }
  return quiz;
}

/** The first reply that does not flag a miss. */
async function askAfterMisses(dialogue: Dialogue, start: Quiz, misses: Reached[], flag: Flag): Promise<string> {
  let quiz = start;
  dialogue.say("", 'To flag a miss, type :flag, its number and a note, as in ":flag 1 unclear".');
  for (;;) {
    // A whole word, so that a "y" left over from the questions can't change the schedule.
    const reply = await dialogue.ask(
      'Type "add" to put the misses in today\'s review, or press Enter to leave it alone.',
    );
    const [command, number, note = ""] = /^:flag\b *(\d*) *(.*)$/.exec(reply ?? "") ?? [];
    if (command === undefined) return reply ?? "";
    const miss = misses[Number(number) - 1];
    if (miss) quiz = flag(quiz, miss.question, note);
    else dialogue.say(`Give the number of a miss after :flag, from 1 to ${misses.length}.`);
  }
}

/** A quiz, line by line. `observe` is told of each change. */
export async function plainQuiz(
  dialogue: Dialogue,
  start: Quiz,
  progress: Progress,
  observe: (quiz: Quiz) => void,
): Promise<void> {
  const flag: Flag = (before, question, note) => {
    const [after, change] = flagInQuiz(before, question, note, Date.now());
    progress.record(change);
    observe(after);
    dialogue.say("Flagged.");
    return after;
  };
  const quiz = await askAll(dialogue, start, observe, flag);
  const marked = reachedIn(quiz);
  const misses = marked.filter(({ correct }) => !correct);
  dialogue.say("", quizScore(quiz), ...tagChart(scoresByTag(marked), UNWRAPPED, false));
  for (const [index, { question, answer }] of misses.entries()) {
    sayQuestion(dialogue, `Miss ${index + 1} of ${misses.length}`, question);
    sayReveal(dialogue, question, answer);
  }
  if (misses.length === 0) return;
  if (!/^(a|add|yes)$/i.test(await askAfterMisses(dialogue, quiz, misses, flag))) return;
  progress.record(...summonMisses(quiz, Date.now()));
  dialogue.say(summonedLabel(quiz));
}
