import type { PastReview } from "../deck/review.ts";
import type { Source } from "../deck/schema.ts";
import type { Omissions } from "./omissions.ts";

export type CardReview = Omit<PastReview, "deck" | "card">;

/** A card's two sides, as prose. */
export interface Sides {
  front: string;
  back: string;
}

/** A card as a reader found it, before it has a place in a deck. */
export interface IncomingCard extends Sides {
  /** Which card of which note this is in Anki, where the file says. Ordinals count from 0. */
  anki?: { guid: string; ordinal: number };
  explanation?: string;
  tags: string[];
  /** The deck that it was in, in the other tool. */
  group?: string;
  source: Source;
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
