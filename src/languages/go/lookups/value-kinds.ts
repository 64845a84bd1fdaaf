/** What sort of value an expression has, as far as the syntax tells. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { declarationOf, typeOf, underlying } from "../names.ts";
import { argumentsOf, callsTo, isCallTo } from "./call-parts.ts";
import { mentionsOf, writesTo } from "./variable-uses.ts";

const KINDS: Record<string, string> = {
  slice_type: "slice",
  array_type: "array",
  implicit_length_array_type: "array",
  map_type: "map",
  channel_type: "channel",
  interpreted_string_literal: "string",
  raw_string_literal: "string",
  int_literal: "int",
};

/** `slice`, `array`, `map`, `channel`, or the name of a basic type. */
export function kindOf(expression: SyntaxNode | null | undefined): string | undefined {
  if (!expression) return undefined;
  const declaration = expression.type === "identifier" ? declarationOf(expression) : undefined;
  if (declaration?.node.type === "variadic_parameter_declaration" || isCallTo(expression, "append", "slices.Clone")) {
    return "slice";
  }
  if (expression.type === "slice_expression") {
    const sliced = kindOf(field(expression, "operand"));
    return sliced === "array" ? "slice" : sliced;
  }
  const type = underlying(typeOf(expression));
  if (type) return type.type === "type_identifier" ? type.text : KINDS[type.type];
  const value = declaration?.value;
  return value && value.endIndex <= expression.startIndex ? kindOf(value) : KINDS[(value ?? expression).type];
}

export function isSequence(expression: SyntaxNode | null | undefined): boolean {
  return ["slice", "array"].includes(kindOf(expression) ?? "");
}

/** The expression itself, or the initial value of the variable that it names if nothing assigns to that again. */
export function fixedValueOf(expression: SyntaxNode | undefined): SyntaxNode | undefined {
  if (expression?.type !== "identifier") return expression;
  return writesTo(expression).length === 0 ? declarationOf(expression)?.value : undefined;
}

/** The length of a literal, a `make` or a slicing with plain numbers, or of a variable that is never given another. */
export function knownLength(expression: SyntaxNode | undefined): number | undefined {
  const isReassigned = writesTo(expression).some(({ type }) => type === "identifier");
  if (isReassigned || mentionsOf(expression).some((use) => use.previousSibling?.type === "&")) return undefined;
  const value = expression?.type === "identifier" ? declarationOf(expression)?.value : expression;
  const length = value ? lengthOf(value) : Number.NaN;
  return Number.isInteger(length) ? length : undefined;
}

function lengthOf(value: SyntaxNode): number {
  if (isCallTo(value, "make") && kindOf(value) === "slice") return Number(argumentsOf(value)[1]?.text);
  if (value.type === "slice_expression")
    return Number(field(value, "end")?.text) - Number(field(value, "start")?.text ?? 0);
  if (value.type === "interpreted_string_literal" && !value.text.includes("\\"))
    return Buffer.byteLength(value.text) - 2;
  const elements = field(value, "type")?.type === "slice_type" ? field(value, "body")?.namedChildren : undefined;
  return elements?.every(({ type }) => type === "literal_element") ? elements.length : Number.NaN;
}

/** Whether an expression is a known string in which some character takes more than one byte. */
export function isWideString(expression: SyntaxNode | undefined): boolean {
  const value = fixedValueOf(expression);
  return KINDS[value?.type ?? ""] === "string" && /\P{ASCII}/u.test(value?.text ?? "");
}

/** How a type's zero value is written. */
export function zeroValueOf(type: SyntaxNode | undefined): string | undefined {
  const base = underlying(type);
  if (!type || !base) return undefined;
  if (base.type === "struct_type" || base.type === "array_type") return `${type.text}{}`;
  if (base.type !== "type_identifier") return /^(qualified|generic)_type$/.test(base.type) ? undefined : "nil";
  if (/^(u?int\d*|float\d+|byte|rune)$/.test(base.text)) return "0";
  return { string: '""', bool: "false", error: "nil", any: "nil" }[base.text];
}

/** Whether a program can print types or capacities, which many edits alter beside their point. */
export function showsRepresentation(root: SyntaxNode): boolean {
  const strings = root.descendantsOfType(["interpreted_string_literal", "raw_string_literal"]);
  return (
    strings.some(({ text }) => ["%T", "%#v", "%p"].some((verb) => text.includes(verb))) ||
    callsTo(root, "cap", "reflect.TypeOf", "reflect.ValueOf", "unsafe.Sizeof").length > 0
  );
}
