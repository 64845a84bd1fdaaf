import { rulesOf } from "../../../languages/rules/index.ts";
import type { NamedRule } from "../../../languages/rules/rule.ts";
import { lengthOf } from "../programs/fairness.ts";
import { type Found, failsToCompile } from "../programs/found.ts";
import { wordCount } from "../read/sentences.ts";
import type { Twin } from "../twins/index.ts";
import { passageOf } from "./passages.ts";

const ENOUGH_WORDS = 25;
const PLAIN_LINES = 8;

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
  // A rule that no twin brings down to this program is too general to do without the document's own account.
  const passage = passageOf(base, rule) || (rule && !twin && !base.stated ? passageOf(base, undefined) : "");
  return { found: base, rule, reason: twin?.before, contrast, passage };
}

/**
 * Whether a rule's general words are all that a failure or a panic has. They do only for a short program that the
 * document shows as failing, where the rule is told by more than a broad code.
 */
export function isVague({ found, rule, reason, passage }: Member): boolean {
  const { block, program, remark, diagnosis } = found;
  if (reason || passage || !rule || !("message" in diagnosis)) return false;
  const isShown = block.claim.failsToCompile || block.span.isAsked || block.part.asked || remark !== undefined;
  const isShared = rulesOf(block.language).some((other) => other.sharesPanic && other.panic?.test(diagnosis.message));
  const isNarrow =
    diagnosis.type === "panics" ? !isShared : Boolean(rule.error?.message ?? rule.error?.where ?? !rule.edits);
  return !isNarrow || lengthOf(program.code, block) > PLAIN_LINES || (diagnosis.type !== "panics" && !isShown);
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
