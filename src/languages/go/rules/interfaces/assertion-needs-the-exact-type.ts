import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { heldType } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";
import { definitionOf, isSameType, shapeOf, spelledOut } from "../../lookups/type-definitions.ts";

/** A type that is easily taken for this one. */
function lookalike(root: SyntaxNode, type: string): string | undefined {
  if (type.startsWith("*")) return type.slice(1);
  if (type.startsWith("[]")) return isSameType(type, "[]any") ? undefined : "[]any";
  if (definitionOf(root, type)?.type === "type_spec" && shapeOf(root, type) === "basic") return spelledOut(root, type);
  return { int: "int64", float64: "float32" }[type];
}

function sides(operand: SyntaxNode, held: string, other: string): Sides {
  return {
    sound: `What ${quoted(operand)} holds has exactly the type ${quoted(held)}, so the assertion succeeds.`,
    broken: `What ${quoted(operand)} holds has the type ${quoted(held)}, not ${quoted(other)}, so the assertion fails.`,
  };
}

function toHeldType({ operand, type }: Captures): Change | undefined {
  const held = heldType(operand);
  if (!operand || !type || !held || isSameType(held, type.text)) return undefined;
  const shape = shapeOf(type.tree.rootNode, type.text);
  if (!shape || shape === "interface" || shape === "parameter") return undefined;
  return mending([replace(type, held)], sides(operand, held, type.text));
}

function toLookalike({ operand, type }: Captures): Change | undefined {
  if (!operand || !type || !isSameType(heldType(operand), type.text)) return undefined;
  const other = lookalike(type.tree.rootNode, type.text);
  return other ? breaking([replace(type, other)], sides(operand, type.text, other)) : undefined;
}

const query = "(type_assertion_expression operand: (identifier) @operand type: (_) @type)";

export const rule: Rule = {
  title: "An assertion needs the exact type",
  text: "An assertion to a concrete type never converts: the interface must hold exactly that type. If it does not, `x.(T)` panics, or gives the zero value and `false` where it has two results.",
  link: "https://go.dev/ref/spec#Type_assertions",
  terms: ["assert", "dynamic type", "interface conversion"],
  panic: /interface conversion: .* is (?!nil,).*, not /,
  edits: [
    {
      query,
      expects: "runs",
      change: toHeldType,
      example: { code: "var held any = 1.0\nfmt.Println(held.(int))", becomes: "held.(float64)" },
    },
    {
      query,
      expects: "other-output",
      change: toHeldType,
      example: { code: "var held any = 1.5\nn, ok := held.(int)\nfmt.Println(n, ok)", becomes: "held.(float64)" },
    },
    {
      query,
      expects: "panics",
      change: toLookalike,
      example: { code: "var held any = 1\nfmt.Println(held.(int))", becomes: "held.(int64)" },
    },
    {
      query,
      expects: "other-output",
      change: toLookalike,
      example: { code: "var held any = 1\nn, ok := held.(int)\nfmt.Println(n, ok)", becomes: "held.(int64)" },
    },
  ],
};
