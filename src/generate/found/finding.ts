import type { Outcome } from "../../deck/schema.ts";
import type { Program } from "../../languages/language.ts";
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
}

export interface Explained extends Finding {
  passage: string;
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

/** Lines in a form that formatting does not change. */
export function squeezed(code: string): string[] {
  const lines = code.split("\n").map((line) => line.replace(/[\s;,]+/g, ""));
  return lines.filter(Boolean);
}

/** Lines as a learner compares them: a type's name, or a line that only quiets a variable, is no difference. */
export function shapesOf(code: string): string[] {
  return squeezed(code.replace(/^\s*_ = \w+$/gm, "").replace(/\b[A-Z]\w+/g, "Name"));
}

export function areaOf({ block, program }: Finding): string {
  const body = bodyLines(program.code.replace(/"(?:[^"\\\n]|\\.)*"/g, '""')).join("\n");
  return block.language.areas.find(([, syntax]) => syntax.test(body))?.[0] ?? "declarations";
}
