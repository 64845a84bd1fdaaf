import { blamedLines } from "../../../deck/outcome.ts";
import { type Diagnosis, faultsOf, type Program } from "../../../languages/language.ts";
import type { Judged } from "../../../languages/rules/proof.ts";
import { remove, withReplacements } from "../../../languages/rules/replacements.ts";
import type { NamedRule } from "../../../languages/rules/rule.ts";
import type { Piece } from "../../../languages/sketch.ts";
import type { SyntaxNode } from "../../../languages/syntax.ts";
import type { Rejection } from "../left-out.ts";
import type { Block } from "../read/blocks.ts";

/** A whole, formatted program, and what the toolchain made of it. */
export interface Result {
  program: Program;
  /** "compiles" if it was not run. */
  diagnosis: Diagnosis;
  /** The known rule that its error or its panic proves broken. */
  rule?: NamedRule;
  /** Why its output can't be asked for. It may still be asked whether it compiles. */
  unaskable?: Rejection;
}

/** What the programs step gives: a program made from a block. */
export interface Found extends Result {
  block: Block;
  /**
   * `uncommented`: with lines that the block has in a comment. `one-error`: with one of its several failing lines.
   * `no-errors`: with none of them. `applied`: an earlier program, changed as the block shows. `made`: a twin of ours.
   */
  origin: "written" | "uncommented" | "one-error" | "no-errors" | "applied" | "made";
  /** What was added, beyond imports. A program that is whole as written has none of it. */
  added: { main: boolean; declarations: Piece[] };
  /** The document's comment on the line that fails. */
  remark?: string;
  /** What the document says in place of the outcome. */
  stated?: string;
}

export function failsToCompile({ diagnosis }: Result): boolean {
  return diagnosis.type === "compile-error";
}

/** Equal for two programs that fail in the same ways. */
export function errorCodes({ diagnosis }: Result): string {
  return faultsOf(diagnosis)
    .map(({ code }) => code)
    .join();
}

export function isWhole({ added }: Found): boolean {
  return !added.main && added.declarations.length === 0;
}

export function judgedOf({ program, diagnosis }: Result): Judged {
  return { code: program.code, diagnosis };
}

/** The text of each line that the compiler blames. */
export function blamedText({ program, diagnosis }: Result): string[] {
  const lines = program.code.split("\n");
  return blamedLines(diagnosis).map((line) => lines[line - 1]?.trim() ?? "");
}

/** Lines in a form that formatting does not change. */
export function squeezed(code: string): string[] {
  const lines = code.split("\n").map((line) => line.replace(/[\s;,]+/g, ""));
  return lines.filter(Boolean);
}

export function headerOf(root: SyntaxNode, { language }: Block): SyntaxNode[] {
  return root.namedChildren.filter(({ type }) => language.nodeTypes.header.includes(type));
}

/** The lines that a learner has to read, as they are indented: the screen folds away the imports. */
export function indentedBody(code: string, block: Block): string[] {
  const header = block.reader.parse(code, (root) => headerOf(root, block).map(remove));
  return (withReplacements(code, header) ?? code).split("\n").filter((line) => line.trim());
}

export function bodyLines(code: string, block: Block): string[] {
  return indentedBody(code, block).map((line) => line.trim());
}

export function prints(code: string, { reader, language }: Block): boolean {
  return language.printing.test(reader.scan(code).masked);
}
