import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine, matchesOf, type SyntaxNode } from "../../../syntax.ts";
import { conversionOf, heldType } from "../../lookups/static-types.ts";
import { asOperand, breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function concrete(operand: SyntaxNode): string {
  return `${quoted(operand)} does not have an interface type, so it can't be asserted or switched on by type.`;
}

function converted(operand: SyntaxNode): Sides {
  return {
    sound: `${quoted(`any(${operand.text})`)} is an interface value, so its type can be tested.`,
    broken: concrete(operand),
  };
}

function unwrap({ operand }: Captures): Change | undefined {
  const inner =
    conversionOf(operand)?.operand ??
    (operand?.type === "type_conversion_expression" ? field(operand, "operand") : undefined);
  return operand && inner && breaking([replace(operand, asOperand(inner))], converted(inner));
}

function inferType({ operand }: Captures): Change | undefined {
  const { node, type, value } = (operand?.type === "identifier" && declarationOf(operand)) || {};
  const statement = node?.parent;
  if (!operand || !type || !value || !heldType(operand) || statement?.parent?.type !== "statement_list")
    return undefined;
  return breaking([replace(statement, `${operand.text} := ${value.text}`)], {
    sound: `${quoted(operand)} is declared with the interface type ${quoted(type)}, so the type of what it holds can be tested.`,
    broken: concrete(operand),
  });
}

function wrap(fault: Fault, root: SyntaxNode): Mend | undefined {
  const operands = matchesOf(root, query).flatMap(({ operand }) => operand ?? []);
  const operand = operands.find((each) => isOnLine(each, fault.line) && fault.message.includes(`${each.text} (`));
  return operand && { replacements: [replace(operand, `any(${operand.text})`)], ...converted(operand) };
}

const query = "[(type_assertion_expression operand: (_) @operand) (type_switch_statement value: (_) @operand)]";

export const rule: Rule = {
  title: "Only an interface can be asserted",
  text: "`x.(T)` and a type switch need `x` to have an interface type, which a concrete type or a type parameter is not. To change a concrete value's type, convert it: `T(x)`.",
  link: "https://go.dev/ref/spec#Type_assertions",
  terms: ["assert", "type switch", "non-interface"],
  everyday: true,
  error: { codes: ["InvalidAssert", "InvalidTypeSwitch"], message: /is not an interface|on type parameter value/ },
  edits: [
    {
      query,
      expects: "fails",
      change: unwrap,
      example: { code: "n := 1\nfmt.Println(any(n).(int))", becomes: "(n.(int))" },
    },
    {
      query,
      expects: "fails",
      change: inferType,
      example: { code: "var n any = 1\nfmt.Println(n.(int))", becomes: "n := 1" },
    },
    mendingEdit({ code: "n := 1\nfmt.Println(n.(int))", becomes: "any(n).(int)" }, wrap),
  ],
};
