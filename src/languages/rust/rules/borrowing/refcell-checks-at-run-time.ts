import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { statementOf } from "../../names.ts";

const GUARD = `(let_declaration pattern: (identifier) @guard !type value: (call_expression
  function: (field_expression value: (_) @cell field: (_) @method (#any-of? @method "borrow" "borrow_mut")))) @statement`;

function ofRelease(guard: SyntaxNode, cell: SyntaxNode): Sentences {
  return {
    before: `${quoted(`drop(${guard.text})`)} ends that borrow of ${quoted(cell)}, so the cell can be borrowed again.`,
    after: `${quoted(guard)} keeps ${quoted(cell)} borrowed to the end of its block, so a later borrow conflicts with it and panics.`,
  };
}

function ofKind(guard: SyntaxNode, cell: SyntaxNode): Sentences {
  return {
    before: `${quoted(guard)} takes a shared borrow of ${quoted(cell)}, which may overlap other shared borrows.`,
    after: `${quoted(guard)} takes a mutable borrow of ${quoted(cell)}, which overlaps another borrow, so the program panics.`,
  };
}

function borrowsCell(statement: SyntaxNode): boolean {
  return statement
    .descendantsOfType(["identifier", "field_identifier"])
    .some(({ text }) => text === "borrow" || text === "borrow_mut");
}

function holding(method: string, between = ""): string {
  return `let cell = std::cell::RefCell::new(1);\nlet held = cell.${method}();\nprintln!("{held}");\n${between}println!("{}", cell.borrow());`;
}

export const rule: Rule = {
  title: "RefCell checks its borrows at run time",
  text: "A `RefCell` panics if a mutable borrow overlaps any other. Each borrow lasts until its guard is dropped, not just to its last use; one in a `match` scrutinee lives through the arms.",
  link: "https://doc.rust-lang.org/std/cell/struct.RefCell.html#method.borrow_mut",
  terms: ["RefCell", "borrow_mut", "interior mutab"],
  panic: /already (mutably )?borrowed/,
  edits: [
    {
      query: GUARD,
      expects: "panics",
      change({ guard, cell }): Change | undefined {
        const release = mentionsOf(guard)
          .map(statementOf)
          .find((each) => each?.text === `drop(${guard?.text});`);
        return guard && cell && release && { replacements: [remove(release)], ...ofRelease(guard, cell) };
      },
      example: { code: holding("borrow_mut", "drop(held);\n"), becomes: '{held}");\n    println!' },
    },
    {
      query: GUARD,
      expects: "runs",
      change({ guard, cell, statement }): Change | undefined {
        const done = (mentionsOf(guard).at(-1) ?? statement)?.endIndex ?? 0;
        const next = statement?.parent?.namedChildren.find((each) => each.startIndex >= done && borrowsCell(each));
        if (!guard || !cell || !next) return undefined;
        return { replacements: [insertBefore(next, `drop(${guard.text});\n`)], ...reversed(ofRelease(guard, cell)) };
      },
      example: { code: holding("borrow_mut"), becomes: "drop(held);" },
    },
    {
      query: GUARD,
      expects: "panics",
      change: ({ guard, cell, method }) =>
        guard && cell && method?.text === "borrow"
          ? { replacements: [replace(method, "borrow_mut")], ...ofKind(guard, cell) }
          : undefined,
      example: { code: holding("borrow"), becomes: "borrow_mut" },
    },
    {
      query: GUARD,
      expects: "runs",
      change: ({ guard, cell, method }) =>
        guard && cell && method?.text === "borrow_mut"
          ? { replacements: [replace(method, "borrow")], ...reversed(ofKind(guard, cell)) }
          : undefined,
      example: { code: holding("borrow_mut"), becomes: "held = cell.borrow();" },
    },
  ],
};
