/** What a program's declarations say of a type, given as the code or the compiler spells it. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { underlying } from "../names.ts";

export type Shape = "struct" | "interface" | "slice" | "array" | "map" | "func" | "pointer" | "basic" | "parameter";

const NUMBER = /^(u?int(8|16|32|64)?|float(32|64)|byte|rune|uintptr)$/;
const SHAPES: [RegExp, Shape][] = [
  [/^struct\b/, "struct"],
  [/^(interface\b|(any|error|fmt\.Stringer|sort\.Interface|sync\.Locker|io\.(Read|Writ|Clos)\w*er)$)/, "interface"],
  [/^\[\]/, "slice"],
  [/^\[/, "array"],
  [/^map\[/, "map"],
  [/^func\b/, "func"],
  [/^\*/, "pointer"],
  [/^(string|bool)$/, "basic"],
  [NUMBER, "basic"],
];

/** `Box`, of `*Box[int]`. */
export function bareName(type: string): string {
  return type.replace(/^\*/, "").replace(/^(\w+)\[.*/s, "$1");
}

/** The `type_spec` or `type_alias` of a type's name. */
export function definitionOf(root: SyntaxNode, type: string | undefined): SyntaxNode | undefined {
  if (!type || type.startsWith("*")) return undefined;
  return root
    .descendantsOfType(["type_spec", "type_alias"])
    .find((spec) => field(spec, "name")?.text === bareName(type));
}

/** What a declared name stands for in the end. */
export function structureOf(root: SyntaxNode, type: string | undefined): SyntaxNode | undefined {
  return underlying(field(definitionOf(root, type), "type"));
}

export function spelledOut(root: SyntaxNode, type: string): string {
  return structureOf(root, type)?.text ?? type;
}

export function typeParameterNamed(root: SyntaxNode, name: string | undefined): SyntaxNode | undefined {
  if (definitionOf(root, name)) return undefined;
  return root
    .descendantsOfType("type_parameter_declaration")
    .find((declaration) => declaration.childrenForFieldName("name").some(({ text }) => text === name));
}

export function shapeOf(root: SyntaxNode, type: string | undefined): Shape | undefined {
  if (!type) return undefined;
  if (typeParameterNamed(root, type)) return "parameter";
  const spelling = spelledOut(root, type);
  return SHAPES.find(([pattern]) => pattern.test(spelling))?.[1];
}

export function isNumber(root: SyntaxNode, type: string | undefined): boolean {
  return type !== undefined && NUMBER.test(spelledOut(root, type));
}

function normal(type: string): string {
  return type.replace(/[\s;]/g, "").replaceAll("interface{}", "any");
}

export function isSameType(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && other !== undefined && normal(one) === normal(other);
}

/** Whether two types have different names for one underlying type. */
export function differOnlyInName(root: SyntaxNode, one: string, other: string): boolean {
  const areNames = [one, other].every((type) => /^\w+$/.test(type));
  return areNames && one !== other && isSameType(spelledOut(root, one), spelledOut(root, other));
}

/** The type of what indexing a slice, an array or a map gives. */
export function elementType(root: SyntaxNode, type: string | undefined): string | undefined {
  return type && /^(?:map)?\[[^\]]*\](.+)/s.exec(spelledOut(root, type))?.[1];
}

/** The zero value of a number, a string, a boolean, an array or a struct, as an expression. */
export function zeroOf(root: SyntaxNode, type: string): string | undefined {
  const shape = shapeOf(root, type);
  if (shape === "struct" || shape === "array") return `${type}{}`;
  if (shape !== "basic") return undefined;
  return { string: '""', bool: "false" }[spelledOut(root, type)] ?? "0";
}
