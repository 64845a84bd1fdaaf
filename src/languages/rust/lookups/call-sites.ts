/** The calls of a function that the program declares, including those among a macro's tokens. */
import { type Replacement, replace } from "../../rules/replacements.ts";
import { contains, enclosing, field, matchesOf, type SyntaxNode } from "../../syntax.ts";
import { itemCalled } from "../names.ts";
import { isMutable } from "./mutability.ts";
import { argumentListOf, methodCalledOn, variableOf } from "./variable-flow.ts";

/** An argument: its leading `&` or `&mut`, if any, and the first node of what follows. */
export interface Argument {
  sigil: SyntaxNode[];
  value: SyntaxNode;
}

/** Captures a function's name as `callee`, with one parameter's `name` and `type`. */
export const PARAMETER = `(function_item name: (_) @callee
  parameters: (parameters (parameter pattern: (identifier) @name type: (_) @type)))`;

export function argumentsIn(list: SyntaxNode | undefined): Argument[] {
  const groups: SyntaxNode[][] = [[]];
  for (const node of list?.children.slice(1, -1) ?? []) {
    if (node.text === ",") groups.push([]);
    else groups.at(-1)?.push(...(node.type === "reference_expression" ? node.children : [node]));
  }
  return groups.flatMap((tokens) => {
    const start = tokens.findIndex(({ text }) => text !== "&" && text !== "mut");
    const value = tokens[start];
    return value ? [{ sigil: tokens.slice(0, start), value }] : [];
  });
}

/** What each call gives for the parameter that a node is part of. */
export function argumentsFor(part: SyntaxNode): Argument[] {
  const owner = enclosing(part, "function_item");
  const parameters = field(owner, "parameters")?.namedChildren.filter(({ type }) => type === "parameter") ?? [];
  const index = parameters.findIndex((parameter) => contains(parameter, part));
  return part.tree.rootNode
    .descendantsOfType(["identifier", "field_identifier"])
    .filter(({ text }) => text === field(owner, "name")?.text)
    .flatMap((name) => {
      const list = argumentListOf(name) ?? (name.nextSibling || !name.parent ? undefined : argumentListOf(name.parent));
      return argumentsIn(list)[index] ?? [];
    });
}

/** The parameter, of a function in the program, whose argument is a variable or a borrow of it. */
export function parameterTaking(use: SyntaxNode): SyntaxNode | undefined {
  return (
    matchesOf(use.tree.rootNode, PARAMETER).find(
      ({ name }) => name && argumentsFor(name).some(({ value }) => variableOf(value)?.id === use.id),
    )?.name?.parent ?? undefined
  );
}

export function withSigil({ sigil, value }: Argument, text: "" | "&" | "&mut "): Replacement {
  return { from: (sigil[0] ?? value).startIndex, to: value.startIndex, text };
}

/** The changes that make a parameter own what it borrowed. Undefined unless every call writes a borrow. */
export function passingByValue(type: SyntaxNode): Replacement[] | undefined {
  if (type.type !== "reference_type" || isMutable(type)) return undefined;
  const given = argumentsFor(type);
  if (given.some(({ sigil }) => sigil.length === 0)) return undefined;
  return [replace(type, ownedFormOf(type)), ...given.map((argument) => withSigil(argument, ""))];
}

/** The type that owns what a reference type borrows: `String` for `&str`. */
export function ownedFormOf(reference: SyntaxNode): string {
  const target = field(reference, "type") ?? reference;
  const element = field(target, "length") ? undefined : field(target, "element");
  if (element) return `Vec<${element.text}>`;
  return target.text === "str" ? "String" : target.text;
}

/** The changes that make a parameter borrow what it owned. */
export function passingByReference(type: SyntaxNode): Replacement[] | undefined {
  if (type.type === "reference_type" || type.type === "abstract_type") return undefined;
  const element = field(type, "type")?.text === "Vec" ? field(type, "type_arguments")?.firstNamedChild : undefined;
  const target = type.text === "String" ? "str" : element ? `[${element.text}]` : type.text;
  return [replace(type, `&${target}`), ...argumentsFor(type).map((argument) => withSigil(argument, "&"))];
}

/** The variables that a method of this name is called on. */
export function receiversOf(method: SyntaxNode): SyntaxNode[] {
  return method.tree.rootNode
    .descendantsOfType("identifier")
    .filter((use) => methodCalledOn(use)?.text === method.text);
}

/** Captures the `method` and `receiver` of a method that no trait dictates. */
export const OWN_METHOD = `(impl_item !trait body: (declaration_list
  (function_item name: (_) @method parameters: (parameters (self_parameter) @receiver))))`;

/** How the program's method of this name takes `self`, as written. */
export function receiverOf(method: SyntaxNode | undefined): string | undefined {
  const declared = method && itemCalled(method.tree.rootNode, method.text);
  return field(declared, "parameters")?.descendantsOfType("self_parameter")[0]?.text;
}
