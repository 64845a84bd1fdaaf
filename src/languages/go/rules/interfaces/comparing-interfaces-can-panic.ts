import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { field } from "../../../syntax.ts";
import { argumentsOf, calleeName } from "../../lookups/signatures.ts";
import { shapeOfValue } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(left: SyntaxNode, right: SyntaxNode): Sides {
  if (left.text === right.text)
    return {
      sound: `\`reflect.DeepEqual\` looks inside what ${quoted(left)} holds, so it works where \`==\` would panic.`,
      broken: `${quoted(left)} holds a type that can't be compared, so \`==\` panics even with ${quoted(left)} on both sides.`,
    };
  return {
    sound: `\`reflect.DeepEqual\` looks inside what ${quoted(left)} and ${quoted(right)} hold, so it works where \`==\` would panic.`,
    broken: `${quoted(left)} and ${quoted(right)} hold the same type, so \`==\` goes on to their values, which can't be compared.`,
  };
}

function areInterfaces(...operands: SyntaxNode[]): boolean {
  return operands.every((operand) => shapeOfValue(operand) === "interface");
}

function deepen({ comparison, left, right }: Captures): Change | undefined {
  if (!comparison || !left || !right || !areInterfaces(left, right)) return undefined;
  return mending([replace(comparison, `reflect.DeepEqual(${left.text}, ${right.text})`)], sides(left, right));
}

function useOperator({ call }: Captures): Change | undefined {
  const [left, right] = argumentsOf(call);
  if (!call || !left || !right || calleeName(call) !== "reflect.DeepEqual" || !areInterfaces(left, right))
    return undefined;
  return breaking([replace(call, `${left.text} == ${right.text}`)], sides(left, right));
}

const PAIR = "var a, b any = []int{1}, []int{1}\n";

function keyByArray({ type, body }: Captures): Change | undefined {
  if (!type || !body) return undefined;
  const array = `[${body.namedChildCount}]${field(type, "element")?.text}`;
  return mending([replace(type, array)], {
    sound: `The key is an array, ${quoted(array)}, which can be compared and so can be hashed.`,
    broken: `The map's key type is an interface, so the compiler lets the slice ${quoted(type.parent ?? type)} in, but at run time a slice can't be hashed.`,
  });
}

export const rule: Rule = {
  title: "Comparing interfaces can panic",
  text: "Comparing interface values, or using one as a map key, compiles whatever they hold. It panics if that turns out to need `==` on a slice, a map, a function or something that contains one.",
  link: "https://go.dev/ref/spec#Comparison_operators",
  terms: ["uncomparable", "incomparable", "unhashable", "not comparable", "DeepEqual"],
  panic: /comparing uncomparable type|hash of unhashable type/,
  edits: [
    {
      query: `(binary_expression left: (_) @left operator: "==" right: (_) @right) @comparison`,
      expects: "runs",
      change: deepen,
      example: { code: `${PAIR}fmt.Println(a == b)`, becomes: "reflect.DeepEqual(a, b)" },
    },
    {
      query: "(call_expression) @call",
      expects: "panics",
      change: useOperator,
      example: { code: `${PAIR}fmt.Println(reflect.DeepEqual(a, b))`, becomes: "a == b" },
    },
    {
      query: "(index_expression index: (composite_literal type: (slice_type) @type body: (_) @body))",
      expects: "runs",
      change: keyByArray,
      example: { code: "m := map[any]int{}\nm[[]int{1, 2}] = 1\nfmt.Println(len(m))", becomes: "[2]int{1, 2}" },
    },
  ],
};
