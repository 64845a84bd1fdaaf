import { ANY_LANGUAGE } from "../../languages/index.ts";

/** Why a block makes no card, each with the words that the report gives it. */
export const REASONS = {
  "other-language": `not ${ANY_LANGUAGE}`,
  unreadable: "code in another file that can't be read",
  "missing-compiler": "no compiler for its language",
  fragment: "cut short, or mixed with prose",
  "undefined-name": "uses names defined nowhere",
  unsupported: "needs more than the standard library",
  accident: "fails for a reason that the document is not about",
  unknowable: "output that a learner can't know",
  platform: "needs a native run, under bubblewrap or with --trust",
  endless: "does not end, or floods",
  untypeable: "output that can't be typed",
  spoiler: "gives its answer away",
  filler: "nothing to get wrong",
  "too-long": "too long to hold in the head",
  unexplained: "nothing explains it well enough",
  repeat: "adds nothing to another program",
} as const;

export type Reason = keyof typeof REASONS;

export interface Rejection {
  reason: Reason;
  detail?: string;
}

/** A block that was left out. */
export interface Omission extends Rejection {
  file: string;
  line: number;
}

/** A place where the document states one result and the compiler gives another. */
export interface Disagreement {
  file: string;
  line: number;
  /** Clauses that follow "it". */
  stated: string;
  actual: string;
}

export function isRejection(value: object): value is Rejection {
  return "reason" in value;
}
