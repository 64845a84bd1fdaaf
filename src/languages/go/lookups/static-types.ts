/** The types of expressions, as text, so that they can be those that no node spells, such as that of `&x`. */
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { assignedIn, type Declaration, declarationOf, typeOf, usesOf } from "../names.ts";
import { fieldsOf } from "./members.ts";
import { argumentsOf, calleeName, calleeOf, callsOf, FUNCTIONS, parametersOf, resultsOf } from "./signatures.ts";
import { bareName, elementType, type Shape, shapeOf } from "./type-definitions.ts";

const LITERALS: Record<string, string> = {
  int_literal: "int",
  float_literal: "float64",
  rune_literal: "rune",
  interpreted_string_literal: "string",
  raw_string_literal: "string",
  true: "bool",
  false: "bool",
};

export function isLiteral(node: SyntaxNode | undefined): boolean {
  const plain = node?.type === "unary_expression" && node.text.startsWith("-") ? field(node, "operand") : node;
  return plain !== undefined && plain.type in LITERALS;
}

/** `x`, of `&x`. */
export function addressed(node: SyntaxNode | null | undefined): SyntaxNode | undefined {
  return node?.type === "unary_expression" && field(node, "operator")?.text === "&"
    ? field(node, "operand")
    : undefined;
}

/** The parts of `T(x)` or `(*T)(x)`, which the grammar can't tell from a call. */
export function conversionOf(node: SyntaxNode | undefined): { type: string; operand: SyntaxNode } | undefined {
  const [operand, another] = argumentsOf(node);
  if (!node || !operand || another) return undefined;
  const type = calleeName(node).replace(/^\((.*)\)$/, "$1");
  const isType = /^\*?[\w.]+$/.test(type) && shapeOf(node.tree.rootNode, bareName(type)) !== undefined;
  return isType ? { type, operand } : undefined;
}

function typeOfName(name: SyntaxNode): string | undefined {
  const { node, type, value, name: declared } = declarationOf(name) ?? {};
  if (node?.type === "type_spec" || node?.type === "type_alias") return undefined;
  if (type) return node?.type === "variadic_parameter_declaration" ? `[]${type.text}` : type.text;
  // Only an earlier value is followed, so that declarations in a cycle can't recur for ever.
  if (value) return value.endIndex <= name.startIndex || declared?.id === name.id ? staticType(value) : undefined;
  const isElement = node?.type === "range_clause" && field(node, "left")?.namedChild(1)?.id === declared?.id;
  return isElement ? elementType(name.tree.rootNode, staticType(field(node, "right"))) : undefined;
}

function typeOfCall(call: SyntaxNode): string | undefined {
  const [first] = argumentsOf(call);
  const name = calleeName(call);
  if (name === "len" || name === "cap") return "int";
  if (name === "make") return first?.text;
  if (name === "append") return staticType(first);
  if (name === "new") return first && `*${staticType(first) ?? first.text}`;
  const callee = calleeOf(call);
  const results = field(callee, "type_parameters") ? [] : resultsOf(callee);
  return conversionOf(call)?.type ?? (results.length === 1 ? results[0]?.text : undefined);
}

/** An untyped constant gives its default type. Undefined where the syntax does not tell. */
export function staticType(node: SyntaxNode | null | undefined): string | undefined {
  if (!node) return undefined;
  const root = node.tree.rootNode;
  const operand = field(node, "operand");
  switch (node.type) {
    case "identifier":
      return typeOfName(node);
    case "call_expression":
      return typeOfCall(node);
    case "parenthesized_expression":
      return staticType(node.firstNamedChild);
    case "index_expression":
      return elementType(root, staticType(operand));
    case "selector_expression":
      return fieldsOf(root, staticType(operand)).find(({ name }) => name === field(node, "field")?.text)?.type;
    case "unary_expression": {
      const type = staticType(operand);
      if (addressed(node)) return type && `*${type}`;
      if (node.text.startsWith("*")) return type?.startsWith("*") ? type.slice(1) : undefined;
      return node.text.startsWith("<-") ? undefined : type;
    }
    default:
      return LITERALS[node.type] ?? typeOf(node)?.text;
  }
}

export function shapeOfValue(node: SyntaxNode | undefined): Shape | undefined {
  return node && shapeOf(node.tree.rootNode, staticType(node));
}

/** Whether a variable keeps its first value: it is never assigned to as a whole, and its address is never taken. */
export function keepsItsValue(declaration: Declaration): boolean {
  const assigned = assignedIn(declaration.name.tree.rootNode);
  return usesOf(declaration).every((use) => !addressed(use.parent) && !assigned.some(({ id }) => id === use.id));
}

/** The concrete type in an interface variable that is set once, or in a parameter that is always given one type. */
export function heldType(name: SyntaxNode | undefined): string | undefined {
  const declaration = name?.type === "identifier" ? declarationOf(name) : undefined;
  if (!declaration || !keepsItsValue(declaration)) return undefined;
  const func = enclosing(declaration.name, ...FUNCTIONS);
  const position = parametersOf(func).findIndex((each) => each.name?.id === declaration.name.id);
  const values = func && position >= 0 ? callsOf(func).map((call) => argumentsOf(call)[position]) : [declaration.value];
  const [type, another] = new Set(values.map((value) => staticType(value) ?? ""));
  const shape = shapeOf(declaration.name.tree.rootNode, type);
  return another === undefined && shape && shape !== "interface" && shape !== "parameter" ? type : undefined;
}
