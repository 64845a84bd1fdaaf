import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { conversionOf, isLiteral, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { differOnlyInName, isNumber, shapeOf } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";
import { declarationOf } from "../../names.ts";

function sides(value: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `${quoted(value)} is converted to ${quoted(wants)}, so both operands have the same type.`,
    broken: `${quoted(value)} has type ${quoted(has)} and the other operand has type ${quoted(wants)}, and neither is converted for you.`,
  };
}

function dropConversion({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  if (!call || !type || !operand || !has || isLiteral(operand) || shapeOf(root, has) !== "basic") return undefined;
  // Beside a constant, the operation would only change its type, and any error would be elsewhere.
  const isBinary = call.parent?.type === "binary_expression";
  const other = isBinary
    ? (call.nextNamedSibling ?? call.previousNamedSibling)
    : field(call.parent?.parent, "left")?.firstNamedChild;
  if (!other || isLiteral(other) || staticType(other) !== type || declarationOf(other)?.node.type === "const_spec")
    return undefined;
  return breaking([replace(call, operand.text)], sides(operand, has, type));
}

function convert(operation: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const root = operation.tree.rootNode;
  const areNumbers = [has, wants].every((type) => isNumber(root, type) || type === "time.Duration");
  if (!areNumbers && !differOnlyInName(root, has, wants)) return undefined;
  const target = wantedType(operation);
  const [left, right] = [field(operation, "left"), field(operation, "right")];
  if (target && left && right && isNumber(root, target) && target !== has && target !== wants) {
    return {
      replacements: [left, right].map((each) => replace(each, `${target}(${each.text})`)),
      sound: `${quoted(left)} and ${quoted(right)} are both converted to ${quoted(target)}, so the operands and the result have the type that is needed.`,
      broken: `${quoted(left)} has type ${quoted(has)} and ${quoted(right)} has type ${quoted(wants)}. Neither is converted for you, not even to the ${quoted(target)} that the result goes into.`,
    };
  }
  // Convert towards the type that loses less, unless the left side is assigned to.
  const isRightRicher = /^(float|time|int64|rune)/.test(wants) && !has.startsWith("float");
  const [side, from, to] =
    operation.type === "binary_expression" && isRightRicher ? ["left", has, wants] : ["right", wants, has];
  const value = field(operation, side);
  return value && { replacements: [replace(value, `${to}(${value.text})`)], ...sides(value, from, to) };
}

const PRICES = "count, price := 2, 1.5\n";

export const rule: Rule = {
  title: "Operands must have one type",
  text: "Arithmetic needs operands of one type, apart from shifts and untyped constants that fit. In a comparison, one side must be assignable to the other. A typed number is never converted to another numeric type for you.",
  link: "https://go.dev/ref/spec#Operators",
  terms: ["mismatch", "implicit conver", "explicit conver", "cast"],
  everyday: true,
  error: { codes: ["MismatchedTypes"] },
  edits: [
    {
      query: `[(binary_expression (call_expression) @call)
        (assignment_statement operator: ["+=" "-=" "*=" "/="] right: (expression_list (call_expression) @call))]`,
      expects: "fails",
      change: dropConversion,
      example: { code: `${PRICES}fmt.Println(float64(count) * price)`, becomes: "(count * price)" },
    },
    mismatchEdit({ code: `${PRICES}fmt.Println(count * price)`, becomes: "float64(count)" }, convert),
  ],
};
