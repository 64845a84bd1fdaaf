/** 1 Again, 2 Hard, 3 Good, 4 Easy. */
export type Rating = 1 | 2 | 3 | 4;

/** One past review of a card, as it moves between doesit and other tools. */
export interface PastReview {
  deck: string;
  card: string;
  /** Milliseconds since 1970. */
  at: number;
  rating: Rating;
  variant?: number;
  durationMs?: number;
}
