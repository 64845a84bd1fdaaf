import type { NamedRule } from "../../../languages/rules/rule.ts";
import { type Found, failsToCompile } from "../programs/found.ts";
import { wordCount } from "../read/sentences.ts";
import type { Twin } from "../twins/index.ts";
import { passageOf } from "./passages.ts";

const ENOUGH_WORDS = 25;

/** A program of a card, with all that can explain it. */
export interface Member {
  found: Found;
  /** The rule that is proved of it, or of the failure that it mends. */
  rule?: NamedRule;
  /** That rule, as it bears on this program. */
  reason?: string;
  /** What other proved rules add. */
  alsoTrue?: string[];
  /** A program with another answer, to set it against. */
  contrast?: Found;
  /** What the document says of it. */
  passage: string;
}

/** Programs that make one point. It has no members if nothing explains its first. */
export interface Group {
  members: Member[];
  /** Whether its answers differ in compiling, or in what a run does. */
  about: "compiling" | "running";
  /** The rule whose twin alone makes it a card. `isSlight` if the document is not about that, or the rule is everyday. */
  restsOn?: { rule: string; isSlight: boolean };
}

export function madeMember({ found, rule, after, alsoTrue }: Twin, base: Found): Member {
  return { found, rule, reason: after, alsoTrue, contrast: base, passage: "" };
}

/** A program of the document's, explained by its twin if it has one. */
export function ownMember(base: Found, twin: Twin | undefined, contrast = twin?.found): Member {
  const rule = twin?.rule ?? base.rule;
  return { found: base, rule, reason: twin?.before, contrast, passage: passageOf(base, rule) };
}

/** The document expects another output, which is a trap in itself. */
export function correctsOutput({ stated, block, unaskable }: Found): boolean {
  return stated !== undefined && !block.claim.failsToCompile && !unaskable;
}

/** With no rule, a passage must do it all. One that answers a question, or stands by an error's message, may be brief. */
export function isExplained({ rule, passage, found }: Member): boolean {
  const mayBeBrief = found.block.span.isAsked || failsToCompile(found);
  return rule !== undefined || correctsOutput(found) || wordCount(passage) >= (mayBeBrief ? 1 : ENOUGH_WORDS);
}
