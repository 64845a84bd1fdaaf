/** Tells a failure that breaks a rule of the language from one that a snippet has by being a snippet. */
import { type ErrorKind, type Fault, faultsOf } from "../../../languages/language.ts";
import { piecesOf } from "../../../languages/sketch.ts";
import type { Reason, Rejection } from "../left-out.ts";
import { proseOf } from "../read/blocks.ts";
import { FAILS_TO_COMPILE, isEnglish, MARKS_ERROR, SPEAKS_OF_PANIC } from "../read/cue-words.ts";
import { coverage, wordsOf } from "../similarity.ts";
import { termsIn } from "../topics.ts";
import { blamedText, type Found, isWhole, squeezed } from "./found.ts";

const STUB = /\b(not (yet )?implemented|unimplemented|todo)\b/i;
const MOST_BLAMED = 3;
/** Compilers reword their messages, so a document that has this share of one's words has pasted it. */
const PASTED = 0.8;
const REASONS: Record<ErrorKind, Reason> = {
  undefined: "undefined-name",
  unused: "accident",
  incomplete: "fragment",
  syntax: "fragment",
  unsupported: "unsupported",
  rule: "accident",
};

function isPasted({ message }: Fault, { block }: Found): boolean {
  const words = wordsOf(message.replace(/ \([^()]*\)|\n[\s\S]*/g, ""));
  const { parts } = block.section;
  const said = block.part.asked ? parts.filter(({ asked }) => asked) : block.span.after;
  return words.size > 2 && said.some((part) => part !== block.part && coverage(words, wordsOf(part.text)) >= PASTED);
}

/** A compiler stops at a syntax error, so it does not say that a fragment also uses names declared nowhere. */
function hidesUnknownNames({ block: { reader, language }, program, added }: Found): boolean {
  const sketch = reader.sketch(program.code);
  const pieces = piecesOf(sketch);
  const known = new Set([...language.predeclared, ...pieces.flatMap(({ declares }) => declares)]);
  const imports = sketch.imports.join();
  const isUnknown = (name: string): boolean => !known.has(name) && !imports.includes(name);
  return (added.main || !language.hasMain) && pieces.some(({ uses }) => uses.some(isUnknown));
}

function isMeant(found: Found, fault: Fault, kind: ErrorKind): boolean {
  const { block, origin, rule, remark = "", added } = found;
  const prose = proseOf(block);
  const isMarked = MARKS_ERROR.test(remark);
  const isShown = isMarked || isPasted(fault, found);
  const isSaid = isShown || (origin !== "uncommented" && block.claim.failsToCompile);
  const isAsked = origin !== "uncommented" && (block.span.isAsked || block.part.asked === true);
  const isOnTopic = rule !== undefined && termsIn(prose, rule) > 0;
  const isOwn = added.declarations.length === 0;
  switch (kind) {
    case "rule":
      if (rule) return isOwn || isSaid || isOnTopic || isAsked;
      if (isSaid || (isAsked && isWhole(found))) return true;
      return origin === "written" && isWhole(found) && (FAILS_TO_COMPILE.test(prose) || !isEnglish(prose));
    case "undefined":
      return rule !== undefined && (isShown || (isOwn && isSaid) || (isWhole(found) && (isAsked || isOnTopic)));
    case "unused":
      return isShown || (isOnTopic && (isSaid || isWhole(found))) || (block.span.isAsked && (isSaid || isWhole(found)));
    case "incomplete":
      if (rule) return isShown || (isSaid && isOnTopic) || (isWhole(found) && isSaid);
      return isOwn && isShown;
    case "syntax":
      if (!isOwn || hidesUnknownNames(found)) return false;
      // Books label pseudo-code as failing too, to keep their own checks quiet.
      return rule ? isSaid || (isOnTopic && isAsked) : isPasted(fault, found) || (isSaid && !block.attributes.expects);
    case "unsupported":
      return false;
  }
}

/** A name that is missing at run time is the point only if the document shows that error. */
function isCrashMeant({ block, diagnosis, added, rule }: Found, kind: ErrorKind): boolean {
  if (kind !== "undefined" || diagnosis.type !== "panics" || added.declarations.length > 0) return false;
  const isShown = diagnosis.errorType !== undefined && proseOf(block).includes(diagnosis.errorType);
  return block.attributes.expects === "panics" || (isShown && (block.span.isAsked || rule !== undefined));
}

/** Why a program's failure or panic is an accident, if it is one. */
export function accidentIn(found: Found, written: string): Rejection | undefined {
  const { block, diagnosis, added } = found;
  if (diagnosis.type === "panics") {
    const [detail] = diagnosis.message.split("\n");
    if (STUB.test(diagnosis.message)) return { reason: "fragment", detail };
    const [fault] = faultsOf(diagnosis);
    const kind = fault && block.language.kindOfError(fault);
    if (kind && kind !== "rule" && !isCrashMeant(found, kind)) return { reason: REASONS[kind], detail };
    const isExpected = block.attributes.expects === "panics" || SPEAKS_OF_PANIC.test(proseOf(block));
    if (isExpected || block.span.isAsked || isWhole(found)) return undefined;
    return { reason: "accident", detail };
  }
  if (diagnosis.type !== "compile-error") return undefined;
  const own = squeezed(written).join("");
  const lines = blamedText(found).flatMap(squeezed);
  const borrowed = added.declarations.flatMap(({ text }) => squeezed(text));
  const isMisplaced =
    lines.length > MOST_BLAMED || lines.some((line) => borrowed.includes(line) && !own.includes(line));
  for (const fault of diagnosis.faults) {
    const kind = block.language.kindOfError(fault);
    if (isMisplaced || !isMeant(found, fault, kind))
      return { reason: REASONS[kind], detail: fault.message.split("\n")[0] };
  }
  return undefined;
}
