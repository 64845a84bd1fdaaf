import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { isWritten } from "../../lookups/indirection.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function sides(name: SyntaxNode, value: SyntaxNode): Sides {
  return {
    sound: `${quoted(name)} is a variable, so its value, ${quoted(value)}, need not be a constant.`,
    broken: `${quoted(value)} is not a constant expression, so ${quoted(name)} can't be declared with \`const\`.`,
  };
}

function toConstant({ keyword, name, value }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!keyword || !name || !value || !variable || isWritten(variable) || name.text === "_") return undefined;
  // Nobody takes a variable whose type is spelt out beside such a value for a constant.
  if (variable.type) return undefined;
  return breaking([replace(keyword, "const")], sides(name, value));
}

function toVariable({ keyword, name, value }: Captures): Change | undefined {
  if (!keyword || !name || !value || keyword.parent?.namedChildCount !== 1 || value.type === "nil") return undefined;
  return mending([replace(keyword, "var")], sides(name, value));
}

export const rule: Rule = {
  title: "Only compile-time booleans, numbers and strings are constants",
  text: "A constant is a boolean, number or string that the compiler works out from other constants. A variable, an ordinary call, a slice, a map, an array or a struct never counts.",
  link: "https://go.dev/ref/spec#Constant_expressions",
  terms: ["constant", "const ", "immutable"],
  everyday: true,
  error: { codes: ["InvalidConstInit", "InvalidConstType"] },
  edits: [
    {
      query: `(source_file (var_declaration "var" @keyword
        (var_spec name: (_) @name value: (expression_list . [(call_expression) (composite_literal)] @value .))))`,
      expects: "fails",
      change: toConstant,
      example: { code: "var sizes = []int{1}", becomes: "const sizes" },
    },
    {
      query: `(const_declaration "const" @keyword (const_spec name: (_) @name value: (expression_list . (_) @value .)))`,
      expects: "compiles",
      change: toVariable,
      example: { code: "const root = math.Sqrt(4)\nfmt.Println(root)", becomes: "var root" },
    },
  ],
};
