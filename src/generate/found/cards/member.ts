import { rulesOf } from "../../../languages/rules/index.ts";
import type { NamedRule } from "../../../languages/rules/rule.ts";
import { passagesOf } from "../../../text/prose.ts";
import { lengthOf } from "../programs/fairness.ts";
import { type Found, isWhole } from "../programs/found.ts";
import { wordCount } from "../read/sentences.ts";
import type { Twin } from "../twins/index.ts";
import { passageOf } from "./passages.ts";

/** A quiz's answer with fewer words only states the result. */
export const ENOUGH_WORDS = 10;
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
  return { found: base, rule, reason: twin?.before, contrast, passage: passageOf(base, rule) };
}

/**
 * A rule's general words do only for a short program that is meant to fail, where the error leaves one cause and the
 * document has something to add, or someone asked about it.
 */
function isPlainBreach({ found, rule, passage }: Member): boolean {
  const { block, program, remark, diagnosis } = found;
  if (!rule || !("message" in diagnosis) || !block.language.errorsTellTheCause) return false;
  if (!passage && !block.part.asked && !block.span.isAsked) return false;
  const isShown = block.claim.failsToCompile || remark !== undefined || isWhole(found);
  const isShared = rulesOf(block.language).some((other) => other.sharesPanic && other.panic?.test(diagnosis.message));
  const isPlain = diagnosis.type === "panics" ? !isShared : isShown || block.part.asked === true;
  return isPlain && lengthOf(program.code, block) <= PLAIN_LINES;
}

/**
 * A program needs a sentence of its own, which takes a twin, or else a quiz's answer. A general rule, or prose that
 * happens to stand near it, too often misses what is hard about it.
 */
export function isExplained(member: Member): boolean {
  const { found, reason, passage } = member;
  const words = wordCount(
    passagesOf(passage)
      .flatMap((each) => (each.type === "text" ? each.text : []))
      .join(" "),
  );
  // A doc comment is terse, and the card shows the signatures that it speaks of.
  const enough = found.block.section.form === "example" ? 1 : ENOUGH_WORDS;
  const isTold = found.block.span.isQuiz && found.origin === "written" && words >= enough;
  return reason !== undefined || isTold || isPlainBreach(member) || mendsAPanic(member);
}

/** What a panic lacked is plain from its fix. */
function mendsAPanic({ found, rule, contrast }: Member): boolean {
  // The examples of one script or session are alike without being fixes of each other.
  const isFix = found.block.language.hasMain && contrast?.rule === rule;
  return rule !== undefined && found.diagnosis.type === "prints" && isFix;
}
