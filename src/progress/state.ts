import type { TunedEvent } from "./events.ts";

/** What FSRS knows of a card. Days are the learner's, counted from 1970. */
export interface Memory {
  phase: "learning" | "review" | "relearning";
  stability: number;
  difficulty: number;
  reps: number;
  lapses: number;
  firstDay: number;
  lastDay: number;
  dueDay: number;
  /** The variant and the card's answers at the last review. */
  variant?: number;
  answerKey?: string;
  /** By its place under that key, "1" for each variant that a review has shown. */
  seen?: string;
  /** How long the last answer took. */
  durationMs?: number;
}

export interface CardState {
  memory?: Memory;
  /** The day and rating of each review, as history.ts writes them. */
  history?: string;
  /** What a placement round made of the card. */
  placement?: "known" | "missed";
  suspended?: true;
  buriedUntil?: number;
  /** The learner's note, which may be empty. */
  flag?: string;
  /** The id of the variant that was on the screen when the card was flagged. */
  flaggedVariant?: string;
  /** Put in today's review after a quiz, and not yet answered right. */
  summoned?: true;
  /** In the settings store, the setting's value. */
  value?: unknown;
}

/**
 * For each card of a deck that has been reviewed, carries no mark and has the answers that it was last reviewed
 * with: all that decides whether it is due. Any other card has a stability of 0, and has to be looked up.
 */
export interface Routine {
  stability: Float64Array;
  lastDay: Int32Array;
  dueDay: Int32Array;
  /** 1 unless it is in the review phase. */
  isLearning: Uint8Array;
}

export interface Entry {
  /** That of the latest event, undone or not. */
  order: number;
  state: CardState;
}

/** The rule for what an event does to a card. It belongs to study/, which hands it in. */
export type Apply = (state: CardState, event: TunedEvent) => CardState;

/** How many bytes of each journal have been taken in. */
export type Positions = Record<string, number>;
