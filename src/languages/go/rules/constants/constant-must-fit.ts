import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsTo } from "../../lookups/call-parts.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { VARIABLES } from "../../lookups/indirection.ts";
import { callTaking } from "../../lookups/signatures.ts";
import { conversionOf, isLiteral, keepsItsValue, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mending, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isNumber } from "../../lookups/type-definitions.ts";
import { declarationOf, usesOf } from "../../names.ts";

function sides(name: SyntaxNode): Sides {
  return {
    sound: `${quoted(name)} is a variable, so the compiler does not check whether what is computed from it fits its type.`,
    broken: `${quoted(name)} is a constant, so the compiler knows the exact value computed from it, and that does not fit the type it is given.`,
  };
}

function toConstant({ name }: Captures, { root }: Subject): Change | undefined {
  const variable = declarationOf(name);
  const { node, type, value } = variable ?? {};
  if (!name || !variable || !node || !value || value.parent?.namedChildCount !== 1 || !keepsItsValue(variable))
    return undefined;
  if (!isLiteral(conversionOf(value)?.operand ?? value) || !isNumber(root, staticType(name))) return undefined;
  const isSized = !["int", "float64"].includes(staticType(name) ?? "");
  const isAtRisk = (use: SyntaxNode): boolean =>
    /int|byte/.test(conversionOf(callTaking(use))?.type ?? "") ||
    (isSized && /^(unary|binary)_/.test(use.parent?.type ?? ""));
  const statement = node.type === "var_spec" ? node.parent : node;
  if (!statement || statement.type === "var_spec_list" || !usesOf(variable).some(isAtRisk)) return undefined;
  return breaking([replace(statement, `const ${name.text} ${type?.text ?? ""} = ${value.text}`)], sides(name));
}

function toVariable({ keyword, name }: Captures): Change | undefined {
  return keyword && name && keyword.parent?.namedChildCount === 1
    ? mending([replace(keyword, "var")], sides(name))
    : undefined;
}

function widen({ name, type, value }: Captures, { faults }: Subject): Change | undefined {
  if (!name || !type || !value || !isBlamed(value, faults)) return undefined;
  if (!/^(u?int(8|16|32)|byte|rune)$/.test(type.text)) return undefined;
  return mending([replace(type, "int64")], {
    sound: `The constant ${quoted(value)} is within the range of \`int64\`, the type of ${quoted(name)}.`,
    broken: `${quoted(value)} is a constant, so the compiler knows its exact value, and that is outside the range of ${quoted(type)}.`,
  });
}

function convertWider({ line, message }: Fault, root: SyntaxNode): Mend | undefined {
  const narrow = /(?:overflows|to type) (u?int\d*|byte|rune)(?: \(truncated\))?$/.exec(message)?.[1];
  const [call, another] = callsTo(root, narrow ?? "").filter((each) => isOnLine(each, line));
  const [callee, [value]] = [field(call, "function"), argumentsOf(call)];
  if (!callee || !value || another) return undefined;
  const isFraction = /float/.test(message) && !message.includes("overflows");
  const wide = isFraction ? "float64" : "int64";
  const isNegative = /constant -\d/.test(message) && /^(u|byte)/.test(callee.text);
  const misfit = isNegative ? "is negative, which does not fit the unsigned" : "is outside the range of";
  return {
    replacements: [replace(callee, wide)],
    sound: `The constant ${quoted(value)} is a value that ${quoted(wide)} can hold, so it converts.`,
    broken: `${quoted(value)} is a constant, so the compiler checks its conversion, and it ${isFraction ? "is not a value of the integer type" : misfit} ${quoted(callee)}.`,
  };
}

export const rule: Rule = {
  title: "A constant must fit its type",
  text: "A constant must be representable in the type that it is given, even by a conversion: in range, and whole for an integer type. It is never wrapped around or truncated to fit.",
  link: "https://go.dev/ref/spec#Representability",
  terms: ["overflow", "truncat", "representable", "wrap around", "wraps around"],
  error: {
    codes: ["NumericOverflow", "TruncatedFloat", "InvalidConversion", "InvalidConstVal"],
    message:
      /overflows|truncated|^cannot convert .*\((untyped (float|int) constant.*|constant .* of type (float\d+|u?int\d*))\) to type (u?int\d*|byte|rune)$/,
  },
  edits: [
    {
      query: VARIABLES,
      expects: "fails",
      change: toConstant,
      example: { code: "size := 300\nfmt.Println(uint8(size))", becomes: "const size" },
    },
    {
      query: `(const_declaration "const" @keyword (const_spec name: (identifier) @name))`,
      expects: "compiles",
      change: toVariable,
      example: { code: "const size = 300\nfmt.Println(uint8(size))", becomes: "var size" },
    },
    {
      query: "(var_spec . name: (_) @name . type: (_) @type value: (expression_list . (_) @value .))",
      expects: "compiles",
      change: widen,
      example: { code: "var size int8 = 127 + 1\nfmt.Println(size)", becomes: "size int64" },
    },
    mendingEdit({ code: "fmt.Println(uint8(-2))", becomes: "int64(-2)" }, convertWider),
  ],
};
