import type { PastReview } from "../deck/review.ts";
import type { Source } from "../deck/schema.ts";
import type { Omissions } from "./omissions.ts";

export type CardReview = Omit<PastReview, "deck" | "card">;

/** A card's two sides, as prose. */
export interface Sides {
  front: string;
  back: string;
}

export interface Option {
  text: string;
  correct: boolean;
}

/** What a card asks and answers. With options it is a choice card, and its back is the right one. */
export interface Content extends Sides {
  options?: Option[];
}

/** A card as a reader found it, before it has a place in a deck. */
export interface IncomingCard extends Content {
  /** Which card of which note this is in Anki, where the file says. Ordinals count from 0. */
  anki?: { guid: string; ordinal: number };
  explanation?: string;
  tags: string[];
  /** The deck that it was in, in the other tool. */
  group?: string;
  source: Source;
  /** What to call it in the summary, where its file and line would not help. */
  name?: string;
  reviews?: CardReview[];
  suspended?: boolean;
}

/** What a reader has to tell the user, besides the cards. */
export interface Remarks {
  omissions: Omissions;
  /** Tells of a guess, and of the option that overrides it. */
  notify(notice: string): void;
}

export interface TextFile {
  /** As the user wrote it, for messages. */
  path: string;
  /** As a card's source records it. */
  name: string;
  text: string;
}
