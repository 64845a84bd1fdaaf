import { insertAfter, insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

/** The statement that is a bare inner block, if a node is directly in one. */
function innerBlockOf({ parent: block }: SyntaxNode): SyntaxNode | undefined {
  if (block?.type !== "block") return undefined;
  return block.parent?.type === "expression_statement" ? block.parent : undefined;
}

function sentences(name: SyntaxNode): Sentences {
  return {
    before: `${quoted(name)} is declared outside the inner block, so it is still alive when the borrow of it is used after that block.`,
    after: `${quoted(name)} is dropped at the end of the inner block, but the borrow of it is still needed after that.`,
  };
}

const LET = "(let_declaration pattern: (identifier) @name) @statement";
const INSIDE = 'let view;\n{\nlet total = 1;\nview = &total;\n}\nprintln!("{view}");';

export const rule: Rule = {
  title: "A borrow can't outlive its owner",
  text: "A variable is dropped at the end of its block. No borrow of it may be needed after that, whether by a later use, a destructor or a declared lifetime.",
  link: "https://doc.rust-lang.org/error_codes/E0597.html",
  terms: ["outliv", "live long enough", "dangl", "lifetime", "E0597"],
  error: { codes: ["E0597"] },
  edits: [
    {
      query: LET,
      expects: "fails",
      change({ name, statement }): Change | undefined {
        const uses = mentionsOf(name);
        const inner = statement?.parent?.namedChildren.find((each) => uses.every((use) => contains(each, use)));
        const block = inner?.type === "expression_statement" ? inner.firstNamedChild : undefined;
        if (!name || !statement || uses.length === 0 || block?.type !== "block" || !block.firstChild) return undefined;
        return {
          replacements: [remove(statement), insertAfter(block.firstChild, `\n${statement.text}`)],
          ...sentences(name),
        };
      },
      example: {
        code: 'let total = 1;\nlet view;\n{\nview = &total;\n}\nprintln!("{view}");',
        becomes: "let total = 1;\n        view",
      },
    },
    {
      query: LET,
      expects: "compiles",
      change({ name, statement }, { faults }): Change | undefined {
        const holder = statement?.parent?.parent;
        const inner = holder?.type === "let_declaration" ? holder : statement && innerBlockOf(statement);
        if (!name || !statement || !inner || !isBlamed(name, faults)) return undefined;
        return {
          replacements: [remove(statement), insertBefore(inner, `${statement.text}\n`)],
          ...reversed(sentences(name)),
        };
      },
      example: { code: INSIDE, becomes: "let total = 1;\n    {" },
    },
    {
      query: LET,
      expects: "compiles",
      change({ name, statement }, { faults }): Change | undefined {
        const [next, end] = [statement && innerBlockOf(statement)?.nextNamedSibling, statement?.parent?.lastChild];
        if (!name || !next || !end || !isBlamed(name, faults)) return undefined;
        return {
          replacements: [remove(next), insertBefore(end, `${next.text}\n`)],
          before: sentences(name).after,
          after: `The borrow of ${quoted(name)} is last used inside the inner block, while ${quoted(name)} is still alive.`,
        };
      },
      example: { code: INSIDE, becomes: "view = &total;\n        println!" },
    },
    {
      query: "(block (expression_statement (macro_invocation)) @last .) @block",
      expects: "fails",
      change({ last, block }): Change | undefined {
        const inner = last && innerBlockOf(last);
        const lent = block
          ?.descendantsOfType("assignment_expression")
          .flatMap((assignment) => field(assignment, "right")?.descendantsOfType("identifier") ?? [])
          .filter((use) => bindingOf(use)?.node.parent?.id === block.id);
        const name = lent?.length === 1 ? lent[0] : undefined;
        if (!last || !inner || !name) return undefined;
        return {
          replacements: [remove(last), insertAfter(inner, `\n${last.text}`)],
          before: `The borrow of ${quoted(name)} is last used inside the inner block, while ${quoted(name)} is still alive.`,
          after: sentences(name).after,
        };
      },
      example: {
        code: 'let view;\n{\nlet total = 1;\nview = &total;\nprintln!("{view}");\n}\nprintln!("done");',
        becomes: '}\n    println!("{view}")',
      },
    },
    {
      query:
        "(let_declaration pattern: (identifier) @holder type: (reference_type (lifetime) @lifetime) value: (reference_expression value: (identifier) @name))",
      expects: "compiles",
      change: ({ holder, lifetime, name }, { faults }) =>
        lifetime && name && !["'static", "'_"].includes(lifetime.text) && isBlamed(name, faults)
          ? {
              replacements: [remove(lifetime)],
              before: `${quoted(holder)} must be valid for ${quoted(lifetime)}, which the caller chooses and which outlasts the call, but it borrows the local ${quoted(name)}.`,
              after: `The type of ${quoted(holder)} names no lifetime, so its borrow of ${quoted(name)} need last only as long as it is used.`,
            }
          : undefined,
      example: { code: "fn look<'a>() {\nlet total = 1;\nlet view: &'a u8 = &total;\n}", becomes: "view: &u8" },
    },
  ],
};
