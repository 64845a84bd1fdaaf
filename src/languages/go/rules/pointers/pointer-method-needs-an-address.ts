import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { soleUse, VARIABLES } from "../../lookups/indirection.ts";
import { hasPointerReceiver, methodNamed } from "../../lookups/members.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isFreeIn } from "../../lookups/variable-uses.ts";
import { declarationOf, statementOf } from "../../names.ts";

function unaddressable(value: SyntaxNode, method: SyntaxNode): string {
  return `${quoted(method)} has a pointer receiver, and ${quoted(value)} is not a variable, so Go can't take its address for the call.`;
}

function explicit(literal: SyntaxNode, method: SyntaxNode): Sides {
  return {
    sound: `${quoted(`&${literal.text}`)} is already the pointer that ${quoted(method)} needs, since \`&\` may be written before a composite literal.`,
    broken: unaddressable(literal, method),
  };
}

function inline({ name }: Captures): Change | undefined {
  const variable = declarationOf(name);
  const { use, removal } = soleUse(variable) ?? {};
  const method = field(use?.parent, "field");
  const value = variable?.value;
  if (!use || !removal || !method || !value || !["composite_literal", "call_expression"].includes(value.type))
    return undefined;
  if (!hasPointerReceiver(methodNamed(use.tree.rootNode, staticType(value), method.text))) return undefined;
  return breaking([removal, replace(use, value.text)], {
    sound: `${quoted(use)} is a variable, so Go takes its address for the pointer method ${quoted(method)}.`,
    broken: unaddressable(value, method),
  });
}

const TALLY = "type tally struct{ n int }\nfunc (t *tally) add() { t.n++ }\n";

function storeFirst({ value, method }: Captures, { root, faults }: Subject): Change | undefined {
  const statement = statementOf(value);
  if (!value || !method || !statement || !isBlamed(value, faults) || !isFreeIn(root, "item")) return undefined;
  if (!hasPointerReceiver(methodNamed(root, staticType(value), method.text))) return undefined;
  return mending([insertBefore(statement, `item := ${value.text}\n`), replace(value, "item")], {
    sound: `${quoted(value)} is copied into the variable \`item\`, so Go takes the address of that copy for the pointer method ${quoted(method)}.`,
    broken:
      value.type === "index_expression"
        ? `${quoted(method)} has a pointer receiver, and ${quoted(value)} is an element of a map, so Go can't take its address for the call.`
        : unaddressable(value, method),
  });
}

export const rule: Rule = {
  title: "A pointer method needs an addressable value",
  text: "`v.m()` can mean `(&v).m()` only if `v` is addressable, as a variable is. A literal, a map element or the result of a call is not, so a pointer method can't be called on it.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["addressab", "pointer method", "pointer receiver"],
  error: { codes: ["InvalidMethodExpr"], message: /^cannot call pointer method/ },
  edits: [
    {
      query: VARIABLES,
      expects: "fails",
      change: inline,
      example: { code: `${TALLY}t := tally{}\nt.add()`, becomes: "tally{}.add()" },
    },
    {
      query: `(selector_expression
        operand: (parenthesized_expression (unary_expression operand: (composite_literal) @literal)) @operand
        field: (_) @method)`,
      expects: "fails",
      change: ({ operand, literal, method }) =>
        operand && literal && method && breaking([replace(operand, literal.text)], explicit(literal, method)),
      example: { code: `${TALLY}(&tally{}).add()`, becomes: "tally{}.add()" },
    },
    {
      query:
        "(call_expression function: (selector_expression operand: (composite_literal) @literal field: (_) @method))",
      expects: "compiles",
      change: ({ literal, method }) =>
        literal && method && mending([replace(literal, `(&${literal.text})`)], explicit(literal, method)),
      example: { code: `${TALLY}tally{}.add()`, becomes: "(&tally{}).add()" },
    },
    {
      query:
        "(call_expression function: (selector_expression operand: [(index_expression) (call_expression)] @value field: (_) @method))",
      expects: "compiles",
      change: storeFirst,
      example: { code: `${TALLY}m := map[int]tally{}\nm[1].add()`, becomes: "item.add()" },
    },
  ],
};
