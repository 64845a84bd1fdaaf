/** The type and the value of an expression, where the syntax leaves no doubt of them. */
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf, itemCalled } from "../names.ts";
import { methodCall } from "./method-calls.ts";

/** As the compiler calls the type of a literal with no suffix. */
export const SOME_INTEGER = "{integer}";
export const SOME_FLOAT = "{float}";

const INTEGERS = ["8", "16", "32", "64", "128", "size"].flatMap((size) => [`i${size}`, `u${size}`]);
const FLOATS = ["f32", "f64"];
const ARITHMETIC = ["+", "-", "*", "/", "%"];
const METHOD_RESULTS = new Map([
  ["to_string", "String"],
  ["len", "usize"],
  ["count", "usize"],
]);
const CALL_RESULTS = new Map([
  ["String::from", "String"],
  ["String::new", "String"],
  ["format!", "String"],
]);

export function isInteger(type: string | undefined): boolean {
  return type === SOME_INTEGER || INTEGERS.includes(type ?? "");
}

export function isFloat(type: string | undefined): boolean {
  return type === SOME_FLOAT || FLOATS.includes(type ?? "");
}

/** The struct or enum of the program that a type such as `&Pair<i32>` names. */
export function ownType(root: SyntaxNode, type: string | undefined): SyntaxNode | undefined {
  const item = itemCalled(root, bareName(type));
  return item?.type === "struct_item" || item?.type === "enum_item" ? item : undefined;
}

export function hasRawPointers({ tree }: SyntaxNode): boolean {
  return tree.rootNode.descendantsOfType("pointer_type").length > 0;
}

/** `Pair`, for `&mut shapes::Pair<i32>`. */
export function bareName(type: string | undefined): string | undefined {
  return type?.split("<")[0]?.split("::").at(-1)?.replaceAll("&", "").split(" ").at(-1);
}

/** The `let`, parameter or constant that declares this name and no other. */
export function declarationOf(name: SyntaxNode): SyntaxNode | undefined {
  const binding = bindingOf(name);
  const node = binding?.node ?? itemCalled(name.tree.rootNode, name.text);
  const isWhole = !binding || field(node, "pattern")?.id === binding.name.id;
  return isWhole && ["let_declaration", "parameter", "const_item"].includes(node?.type ?? "") ? node : undefined;
}

function suffixOf({ text }: SyntaxNode): string | undefined {
  return (text.startsWith("0x") ? INTEGERS : [...INTEGERS, ...FLOATS]).find((type) => text.endsWith(type));
}

function typeOfName(name: SyntaxNode): string | undefined {
  const declaration = declarationOf(name);
  if (!declaration) return ownType(name.tree.rootNode, name.text) && name.text;
  return field(declaration, "type")?.text ?? typeOf(field(declaration, "value"));
}

function typeOfCall(call: SyntaxNode): string | undefined {
  const root = call.tree.rootNode;
  const method = methodCall(call)?.method.text;
  if (method) return METHOD_RESULTS.get(method);
  const callee = field(call, "function");
  const owner = field(callee, "path")?.text;
  if (owner && ownType(root, owner) && field(callee, "name")?.text === "new") return owner;
  if (ownType(root, callee?.text)) return callee?.text;
  const item = itemCalled(root, callee?.text);
  const result = field(item, "type_parameters") ? undefined : field(item, "return_type");
  return CALL_RESULTS.get(callee?.text ?? "") ?? result?.text;
}

function typeOfField(access: SyntaxNode): string | undefined {
  const owner = ownType(access.tree.rootNode, typeOf(field(access, "value")));
  if (field(owner, "type_parameters")) return undefined;
  const name = field(access, "field")?.text;
  return field(
    field(owner, "body")?.namedChildren.find((each) => field(each, "name")?.text === name),
    "type",
  )?.text;
}

function typeOfOperation(operation: SyntaxNode): string | undefined {
  if (!ARITHMETIC.includes(field(operation, "operator")?.text ?? "")) return undefined;
  const [left, right] = [typeOf(field(operation, "left")), typeOf(field(operation, "right"))];
  if (left === SOME_INTEGER || left === SOME_FLOAT) return right;
  return isInteger(left) || isFloat(left) || left === "String" ? left : undefined;
}

export function typeOf(node: SyntaxNode | null | undefined): string | undefined {
  switch (node?.type) {
    case "integer_literal":
      return suffixOf(node) ?? SOME_INTEGER;
    case "float_literal":
      return suffixOf(node) ?? SOME_FLOAT;
    case "string_literal":
      return "&str";
    case "char_literal":
      return "char";
    case "boolean_literal":
      return "bool";
    case "identifier":
      return typeOfName(node);
    case "self":
      return field(enclosing(node, "impl_item"), "type")?.text;
    case "type_cast_expression":
      return field(node, "type")?.text;
    case "struct_expression":
      return field(node, "name")?.text;
    case "scoped_identifier":
      return ["MAX", "MIN"].includes(field(node, "name")?.text ?? "") ? field(node, "path")?.text : undefined;
    case "parenthesized_expression":
      return typeOf(node.firstNamedChild);
    case "unary_expression":
      return node.firstChild?.type === "-" ? typeOf(node.firstNamedChild) : undefined;
    case "binary_expression":
      return typeOfOperation(node);
    case "field_expression":
      return typeOfField(node);
    case "call_expression":
      return typeOfCall(node);
    default:
      return undefined;
  }
}

/** The expression itself, or what it was set to if it is a name that can't have changed. */
export function originOf(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if (node?.type !== "identifier") return node;
  const declaration = declarationOf(node);
  const isMutable = declaration?.children.some(({ type }) => type === "mutable_specifier");
  return isMutable ? undefined : field(declaration, "value");
}

export function integerValueOf(node: SyntaxNode | undefined): number | undefined {
  const origin = originOf(node);
  const isNegated = origin?.type === "unary_expression" && origin.firstChild?.type === "-";
  const literal = isNegated ? origin.firstNamedChild : origin;
  if (literal?.type !== "integer_literal" || !isInteger(typeOf(literal))) return undefined;
  const value = Number(literal.text.replace(suffixOf(literal) ?? "", "").replaceAll("_", ""));
  return isNegated ? -value : value;
}
