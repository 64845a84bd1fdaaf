import type { Outcome } from "../../deck/schema.ts";
import type { Program } from "../../languages/language.ts";
import type { Rule } from "../../languages/rules.ts";
import { splitTxtar } from "../../text/txtar.ts";
import type { Block } from "./blocks.ts";
import type { Claim } from "./claims.ts";
import type { Completion } from "./complete.ts";
import type { Rejection } from "./omission.ts";
import type { Reading } from "./twins.ts";

/** A whole program made from a block, and its outcome. */
export interface Finding {
  block: Block;
  reading: Reading;
  completion: Completion;
  claim: Claim;
  program: Program;
  /** "compiles" if it was not run. */
  outcome: Outcome;
  /** Why its output can't be asked for. It may still be asked whether it compiles. */
  unaskable?: Rejection;
  /** What the document says in place of the outcome. */
  stated?: string;
  /** It is only asked whether it compiles, but it was seen to panic with this message. */
  panic?: string;
  /** It shows one of a block's several faults, and the prose may be about another. */
  isPart?: boolean;
  /** If it is no program of the document's: the one that it was made from, and the rule that the change shows. */
  made?: { from: Finding; rule: Rule };
}

export interface Explained extends Finding {
  /** The known rule that its outcome rests on. */
  rule?: Rule;
  /** Whether the passage states that rule. */
  isStated: boolean;
  /** Empty if no prose is about it. It can then only be the fix of a program that has some. */
  passage: string;
  /** Where in the thread the passage stands, if it was looked for. */
  places: number[];
  /** What an answer says around the block, whether or not that explains anything. */
  remark: string;
}

export function shareRule(one: Explained, other: Explained): boolean {
  return one.rule !== undefined && one.rule === other.rule;
}

export function failsToCompile({ outcome }: Finding): boolean {
  return outcome.type === "compile-error";
}

/** Whether `main` does anything. */
export function runs({ completion }: Pick<Finding, "completion">): boolean {
  return completion.sketch.statements.length > 0;
}

/** The lines that a learner has to read: the screen folds away the package clause and imports. */
export function bodyLines(code: string): string[] {
  const lines = code.replace(/^(package .*|import \([^)]*\)|import .*|use .*;)$/gm, "").split("\n");
  return lines.filter((line) => line.trim());
}

/** The text of a line, counted from 1 as a compiler does. */
export function lineAt(code: string, line: number): string {
  return code.split("\n")[line - 1] ?? "";
}

/** The top-level declarations of formatted code, which blank lines set apart. */
export function declarationsOf(code: string): string[] {
  return code.split(/\n\n(?=\S)/);
}

/** Lines in a form that formatting does not change. */
export function squeezed(code: string): string[] {
  const lines = code.split("\n").map((line) => line.replace(/[\s;,]+/g, ""));
  return lines.filter(Boolean);
}

/** Lines as a learner compares them: a type's name, or a line that only quiets a variable, is no difference. */
export function shapesOf(code: string): string[] {
  return squeezed(code.replace(/^\s*_ = \w+$/gm, "").replace(/\b[A-Z]\w+/g, "Name"));
}

/** The lines that one program has and the other lacks, both ways. */
export function distance(one: Finding, other: Finding): number {
  const [own, others] = [shapesOf(one.program.code), shapesOf(other.program.code)];
  return own.filter((line) => !others.includes(line)).length + others.filter((line) => !own.includes(line)).length;
}

export function areaOf({ block, program }: Finding): string {
  const body = bodyLines(program.code.replace(/"(?:[^"\\\n]|\\.)*"/g, '""')).join("\n");
  return block.language.areas.find(([, syntax]) => syntax.test(body))?.[0] ?? "declarations";
}

/** Whether it is several files, which can't be taken apart and put together as one can. */
export function hasPackages({ program }: Finding): boolean {
  return splitTxtar(program.code, "").some(({ offset }) => offset > 0);
}
