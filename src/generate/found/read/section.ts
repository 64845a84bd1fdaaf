/** What the read step gives: a document as sections of typed parts. */
import type { LanguageName } from "../../../deck/schema.ts";
import type { Place } from "../../walk.ts";

/** Only `prose` is ever quoted. An `answer` is a quiz's stated answer, and `missing` is code that can't be had. */
export type PartType = "prose" | "code" | "output" | "choices" | "answer" | "boilerplate" | "missing";

export interface Part {
  type: PartType;
  text: string;
  line: number;
  /** A fence's tag and attributes. */
  labels?: string[];
  /** The marker of the list item that it opens. */
  marker?: string;
  /** Where it stands, if that is under a heading, in a fold or in a file that answers or hints at what came before. */
  under?: "answer" | "hint";
  /** In a thread: whether it belongs to the question. */
  asked?: boolean;
  /** In a thread: another writer starts here. */
  opensPost?: boolean;
}

/** What a reader finds under one title. */
export interface Stretch {
  title?: string;
  parts: Part[];
}

export interface Section extends Stretch {
  place: Place;
  /**
   * A `thread` is a question with its answers, a `source` is a file of code with its comments for prose, and an
   * `example` is one of a project's own, with its doc comment for an answer.
   */
  form: "page" | "thread" | "source" | "example";
  /** The languages that cards are wanted in, if not all. */
  wanted?: LanguageName[];
}
