import type { Fault } from "../../../language.ts";
import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { tailOf } from "../../lookups/block-values.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { wrappedBy } from "../../lookups/method-calls.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { bindingOf, usesOf } from "../../names.ts";

const VALUES = [
  "binary_expression",
  "unary_expression",
  "identifier",
  "field_expression",
  "struct_expression",
  "tuple_expression",
  "reference_expression",
  "index_expression",
];

/** The semicolon that ends a block, if what it follows plainly has a value. */
function discarding(block: SyntaxNode | undefined): SyntaxNode | undefined {
  const last = block?.lastNamedChild;
  const value = last?.type === "expression_statement" && last.lastChild?.type === ";" ? last.firstChild : null;
  const hasValue =
    value &&
    (VALUES.includes(value.type) ||
      typeOf(value) ||
      wrappedBy(value, "Ok", "Err", "Some") ||
      field(value, "macro")?.text === "format");
  return hasValue ? (last?.lastChild ?? undefined) : undefined;
}

function isBlamed(block: SyntaxNode, fault: Fault): boolean {
  const owner = block.parent;
  if (owner?.type === "function_item") return faultAt(field(owner, "return_type"), [fault]) !== undefined;
  if (owner?.type !== "let_declaration")
    return ["if_expression", "else_clause", "match_arm"].includes(owner?.type ?? "") && isOnLine(block, fault.line);
  const binding = bindingOf(field(owner, "pattern"));
  return [block, ...(binding ? usesOf(binding) : [])].some((node) => isOnLine(node, fault.line));
}

/** Why `()` won't do, as the end of a sentence. */
function misfitOf(block: SyntaxNode): string {
  const owner = block.parent;
  const type = field(owner, "return_type") ?? (owner?.type === "let_declaration" ? field(owner, "type") : undefined);
  if (type) return `, not the declared ${quoted(type)}`;
  if (owner?.type !== "let_declaration") return ", where a value of another type is needed";
  const uses = mentionsOf(field(owner, "pattern"));
  const isOnlyPrinted =
    uses.length > 0 &&
    uses.every(
      (use) =>
        use.parent?.type === "token_tree" &&
        [",", ")"].includes(use.nextSibling?.text ?? "") &&
        ["print", "println"].includes(field(use.parent.parent, "macro")?.text ?? ""),
    );
  return isOnlyPrinted
    ? ", which `{}` can't print"
    : `, which does not suit the later use of ${quoted(field(owner, "pattern"))}`;
}

function sentences(value: SyntaxNode, block: SyntaxNode): { kept: string; lost: string } {
  const name = field(block.parent, "name");
  const variable = block.parent?.type === "let_declaration" ? field(block.parent, "pattern") : undefined;
  const whose = name ? `the body of ${quoted(name)}` : variable ? `the block for ${quoted(variable)}` : "its block";
  return {
    kept: `No semicolon follows ${quoted(value)} at the end of ${whose}, so that is the block's value.`,
    lost: `The semicolon after ${quoted(value)} at the end of ${whose} discards its value, so the block gives \`()\`${misfitOf(block)}.`,
  };
}

export const rule: Rule = {
  title: "A semicolon discards a block's value",
  text: "A block's value is its last expression, if no semicolon follows that. With the semicolon it is a statement, and the block gives `()`.",
  link: "https://doc.rust-lang.org/reference/expressions/block-expr.html",
  terms: ["semicolon", "tail expression", "last expression", "final expression"],
  everyday: true,
  error: {
    codes: ["E0277", "E0308", "E0369"],
    message: /found `\(\)`|`\(\)` doesn't implement|^E0369.*`\(\)`/,
    where: (root, fault) =>
      root.descendantsOfType("block").some((block) => discarding(block) && isBlamed(block, fault)),
  },
  edits: [
    {
      query: "[(function_item return_type: (_) body: (_) @block) (let_declaration value: (block) @block)]",
      expects: "fails",
      change({ block }): Change | undefined {
        const tail = tailOf(block);
        if (!block || !tail || tail.parent?.id !== block.id) return undefined;
        const { kept, lost } = sentences(tail, block);
        return { replacements: [insertAfter(tail, ";")], before: kept, after: lost };
      },
      example: { code: "fn twice(n: u8) -> u8 { n * 2 }", becomes: "n * 2;" },
    },
    {
      query: "(block) @block",
      expects: "compiles",
      change({ block }, { faults }): Change | undefined {
        const semicolon = discarding(block);
        if (!block || !semicolon?.previousSibling || !faults.some((fault) => isBlamed(block, fault))) return undefined;
        const { kept, lost } = sentences(semicolon.previousSibling, block);
        return { replacements: [remove(semicolon)], before: lost, after: kept };
      },
      example: { code: 'let sum = { let n = 1; n + 1; };\nprintln!("{sum}");', becomes: "n + 1\n" },
    },
  ],
};
