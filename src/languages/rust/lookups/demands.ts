/** What in a program asks for a type or a trait, in words. */
import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { implsOf } from "../names.ts";
import { derivedBy } from "./derive-lists.ts";
import { bareName } from "./evident-types.ts";
import { quoted } from "./expression-text.ts";
import { withMacrosOpened } from "./macro-arguments.ts";

/** Ends "the `String` that ...": whatever fixes the type of a value. */
export function neededBy(value: SyntaxNode): string {
  const { parent } = value;
  if (parent?.type === "let_declaration" && field(parent, "type"))
    return `${quoted(field(parent, "pattern"))} is declared to hold`;
  if (parent?.type === "field_initializer") return `the field ${quoted(field(parent, "field"))} needs`;
  if (parent?.type === "block" && parent.parent?.type === "function_item")
    return `${quoted(field(parent.parent, "name"))} must return`;
  const call = parent?.type === "arguments" ? parent.parent : undefined;
  const callee = field(field(call, "function"), "field") ?? field(call, "function");
  if (!call || !callee) return "is needed";
  // A constructor such as `Some` may be generic, and then only passes the demand on.
  if (/^[A-Z]\w*$/.test(callee.text)) return `is needed inside ${quoted(callee)}`;
  return `${quoted(callee)} takes there`;
}

function placeholdersIn(node: SyntaxNode): string[] {
  return node
    .descendantsOfType("string_literal")
    .filter(({ parent }) => parent?.type === "token_tree")
    .flatMap(({ text }) => text.replaceAll("{{", "").match(/\{[^{}]*\}/g) ?? []);
}

function isDebugPlaceholder(placeholder: string): boolean {
  return placeholder.endsWith("?}");
}

function names(node: SyntaxNode | null | undefined, type: string): boolean {
  return node?.descendantsOfType("type_identifier").some(({ text }) => text === type) === true;
}

function errorTypeOf(result: SyntaxNode | undefined): SyntaxNode | undefined {
  return field(result, "type")?.text === "Result" ? field(result, "type_arguments")?.namedChildren[1] : undefined;
}

/** Why a type must be `Debug`, as a clause. Undefined if the syntax leaves that in doubt. */
export function debugDemandOn({ tree: { rootNode: root }, text: type }: SyntaxNode): string | undefined {
  const main = root.descendantsOfType("function_item").find((item) => field(item, "name")?.text === "main");
  if (errorTypeOf(field(main, "return_type"))?.text === type)
    return "`main` may return an error only of a `Debug` type, since the error is printed that way";
  if (implsOf(root, type).some((impl) => bareName(field(impl, "trait")?.text) === "Error"))
    return "The `Error` trait has `Debug` as a supertrait";
  const holder = root
    .descendantsOfType(["struct_item", "enum_item"])
    .find(
      (item) =>
        field(item, "name")?.text !== type && derivedBy(item).includes("Debug") && names(field(item, "body"), type),
    );
  if (holder) return `Deriving \`Debug\` for ${quoted(field(holder, "name"))} needs it of every field`;
  const called = root.descendantsOfType(["identifier", "field_identifier"]).map(({ text }) => text);
  const isError = root.descendantsOfType("generic_type").some((result) => names(errorTypeOf(result), type));
  const placeholder = placeholdersIn(root).find(isDebugPlaceholder);
  const [only, ...others] = [
    ...(placeholder ? [`\`{:${placeholder.includes("#") ? "#" : ""}?}\` formats a value with \`Debug\``] : []),
    ...["assert_eq", "assert_ne"]
      .filter((name) => called.includes(name))
      .map((name) => `\`${name}!\` needs \`Debug\` to show the values if it fails`),
    ...(called.includes("dbg") ? ["`dbg!` prints its value with `Debug`"] : []),
    ...["unwrap", "expect"]
      .filter((name) => isError && called.includes(name))
      .slice(0, 1)
      .map((name) => `\`${name}\` needs \`Debug\` to show the error if it panics`),
  ];
  return others.length === 0 ? only : undefined;
}

const ORDERINGS = ["<", ">", "<=", ">=", "partial_cmp"];
/** The operators and methods that a standard trait gives. */
const ABILITIES = new Map([
  ["Clone", ["clone", "cloned", "to_vec"]],
  ["PartialEq", ["==", "!=", "contains"]],
  ["Eq", ["==", "!="]],
  ["PartialOrd", ORDERINGS],
  ["Ord", ["cmp", "sort", "max", "min", ...ORDERINGS]],
  ["Add", ["+"]],
  ["Sub", ["-"]],
  ["Mul", ["*"]],
  ["Div", ["/"]],
  ["AddAssign", ["+="]],
  ["AsRef", ["as_ref"]],
  ["Into", ["into"]],
  ["Default", ["default"]],
  ["ToString", ["to_string"]],
  ["Iterator", ["next"]],
]);

/** The operator, method or placeholder by which some code uses a trait, if it has one. */
export function relianceOn(code: SyntaxNode, trait: string): string | undefined {
  const name = bareName(trait) ?? "";
  const placeholders = placeholdersIn(code);
  if (name === "Debug") return placeholders.some(isDebugPlaceholder) ? "{:?}" : undefined;
  if (name === "Display") return placeholders.every(isDebugPlaceholder) ? undefined : "{}";
  const own = code.tree.rootNode.descendantsOfType("trait_item").find((item) => field(item, "name")?.text === name);
  const abilities = own
    ? field(own, "body")?.namedChildren.map((member) => field(member, "name")?.text)
    : ABILITIES.get(name);
  return withMacrosOpened(code.tree.rootNode)
    .descendantsOfType(["binary_expression", "compound_assignment_expr", "call_expression"])
    .filter((use) => contains(code, use))
    .map(
      (use) =>
        field(use, "operator") ?? field(field(use, "function"), "field") ?? field(field(use, "function"), "name"),
    )
    .find((token) => token && abilities?.includes(token.text))?.text;
}

/** Why a name is a reference though no `&` is written on it, as a sentence. */
export function referenceSourceOf(declared: SyntaxNode | undefined): string {
  const closure =
    declared?.parent?.type === "closure_parameters" ? enclosing(declared, "closure_expression") : undefined;
  const method = closure?.parent?.type === "arguments" ? field(closure.parent.previousSibling, "field") : undefined;
  if (method && ["filter", "find", "take_while", "skip_while", "retain"].includes(method.text))
    return `${quoted(method)} gives its closure a reference to each item. `;
  const source = declared?.parent?.type === "for_expression" ? field(declared.parent, "value") : undefined;
  return source ? `The items of ${quoted(source)} are references. ` : "";
}
