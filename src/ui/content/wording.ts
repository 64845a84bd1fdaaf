/** Sentences that the screens, the plain mode and the commands share. */
import type { Settings } from "../../progress/settings.ts";
import type { CardState } from "../../progress/state.ts";
import { type Named, needsJoining } from "../../study/picked.ts";
import { type Plan, waitingCount } from "../../study/queue.ts";
import { isOutOfTime, markQuiz, type Quiz, reachedIn } from "../../study/quiz.ts";
import { EXTRA_CARDS } from "../../study/scope.ts";
import type { Session, Turn, UndoableStep } from "../../study/session.ts";
import { hasChangedAnswer, isLeech } from "../../study/status.ts";
import { percent, scoreOf } from "../../study/tally.ts";
import { DAY, dateOf, MINUTE } from "../../system/days.ts";
import { count } from "../../text/count.ts";
import { shellWord } from "../../text/shell-word.ts";

/** "1m", "3d", "2.5mo", "1.2y". */
export function intervalLabel(ms: number): string {
  const days = ms / DAY;
  if (days < 1) return `${Math.max(1, Math.round(ms / MINUTE))}m`;
  if (days < 60) return `${Math.round(days)}d`;
  return days < 365 ? `${Number((days / 30.4).toFixed(1))}mo` : `${Number((days / 365.25).toFixed(1))}y`;
}

/** "2:05". */
export function clockLabel(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

function whenLabel(day: number, today: number): string {
  return day === today + 1 ? "tomorrow" : `in ${day - today} days (${dateOf(day)})`;
}

export function waitingLabel(plan: Plan): string {
  return waitingCount(plan) > 0 ? `${plan.due.length} due, ${plan.fresh.length} new` : "nothing due";
}

/** What is left today, or when there will be more. */
export function outlook(plan: Plan, today: number): string {
  if (waitingCount(plan) > 0) return `Still waiting today: ${waitingLabel(plan)}.`;
  const held = plan.heldBack > 0 ? ` The daily limit holds back ${count(plan.heldBack, "review")}.` : "";
  const next = plan.nextDay === undefined ? "" : ` The next cards come ${whenLabel(plan.nextDay, today)}.`;
  return `Nothing is due now.${next}${held}`;
}

/** The keys for when the day's cards are done. */
export function extrasOffer({ unseen }: Plan): string {
  const more = count(Math.min(unseen, EXTRA_CARDS), "more new card");
  return `Press ${unseen > 0 ? `n for ${more}, or ` : ""}w to practise your weakest cards.`;
}

function namesOf(decks: Named[]): string {
  return decks.map(({ name }) => name).join(", ");
}

export function leftOutLabel(decks: Named[]): string {
  return `Your daily review leaves out ${namesOf(decks)}, so these cards will not come back in it.`;
}

export function newcomersLabel(decks: Named[]): string {
  return `New ${decks.length > 1 ? "decks" : "deck"}: ${namesOf(decks)}.`;
}

/** The commands that put these decks in the daily review, for where there is no home screen. */
export function joiningAdvice(decks: Named[], { paused = [], joined = [] }: Settings): string {
  const stillPaused = paused.filter((name) => !decks.some((deck) => deck.name === name));
  const joining = decks.filter((deck) => needsJoining(deck) && !joined.includes(deck.name)).map(({ name }) => name);
  const commands = [
    ...(stillPaused.length < paused.length ? [`paused ${stillPaused.join(",") || "none"}`] : []),
    ...(joining.length > 0 ? [`joined ${[...joined, ...joining].join(",")}`] : []),
  ];
  return commands.map((command) => `\`doesit config ${command}\``).join(" and ");
}

/** Each card once, by its first answer: that is what was known when the session began. */
export function firstAnswers({ results, turn }: Session): (NonNullable<Turn["result"]> & { correct: boolean })[] {
  const all = turn?.result && turn.result.answer.type !== "shown" ? [...results, turn.result] : results;
  return all
    .filter(({ question }, index) => all.findIndex((other) => other.question.ref === question.ref) === index)
    .map((result) => ({ ...result, correct: result.rating > 1 }));
}

export function sessionScore(session: Session): string {
  const score = scoreOf(firstAnswers(session));
  if (score.total === 0) return "No cards answered.";
  return `${count(score.total, "card")}, ${score.correct} right the first time (${percent(score)}).`;
}

/** What the learner should know of a card's standing, after answering it. */
export function standingNotes({ question, before }: Turn, now: CardState): string[] {
  return [
    hasChangedAnswer(question.ref, before) && "This card's answer has changed since you last saw it.",
    isLeech(now) && `A leech: forgotten ${now.memory?.lapses} times. Study its twins, or suspend it.`,
    now.flag !== undefined && `Flagged${now.flag ? `: ${now.flag}` : "."}`,
  ].filter((note) => typeof note === "string");
}

export function quizScore(quiz: Quiz): string {
  const score = scoreOf(markQuiz(quiz));
  const unanswered = quiz.questions.length - quiz.answers.length;
  const ended = quiz.endedAt ?? quiz.startedAt;
  const late = isOutOfTime(quiz, ended) ? " Time ran out." : "";
  const left = unanswered > 0 ? ` ${unanswered} not answered.` : "";
  return `Score: ${score.correct} of ${score.total} (${percent(score)}) in ${clockLabel(ended - quiz.startedAt)}.${late}${left}`;
}

/** Where a quiz's misses have gone. A deck that is only a file is in no daily review. */
export function summonedLabel(quiz: Quiz): string {
  const misses = reachedIn(quiz).filter(({ correct }) => !correct);
  const files = [...new Set(misses.flatMap(({ question }) => question.ref.file ?? []))];
  const what = count(misses.length, "miss", "misses");
  if (files.length === 0) return `Added to today's review: the ${what}.`;
  const decks = new Set(misses.map(({ question: { ref } }) => shellWord(ref.file ?? ref.deck)));
  return `The ${what} will come with: doesit study ${[...decks].join(" ")}`;
}

const UNDONE: Record<UndoableStep, string> = {
  answer: "Undone: your answer.",
  bury: "Undone: burying this card.",
  suspend: "Undone: suspending this card.",
  flag: "Undone: the change to this card's flag.",
};

/** What an undo is about to take back. */
export function undoneLabel({ undo }: Session): string {
  return undo ? UNDONE[undo.step] : "There is nothing to undo.";
}
