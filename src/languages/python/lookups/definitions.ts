/** Functions and classes, and what they hold. */

import { insertAfter, type Replacement } from "../../rules/replacements.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { scopeOf } from "../names.ts";
import { calleeOf, definitionsOf, ownNodes } from "../results.ts";
import { q } from "./edits.ts";
import { isAfter, originOf } from "./values.ts";

export function nameOf(definition: SyntaxNode | undefined): string {
  return field(definition, "name")?.text ?? "lambda";
}

/** A function as a sentence names it. */
export function called(definition: SyntaxNode): string {
  return definition.type === "lambda" ? "the lambda" : q(nameOf(definition));
}

export function parametersOf(definition: SyntaxNode | undefined): SyntaxNode[] {
  return field(definition, "parameters")?.namedChildren ?? [];
}

export function parameterName(parameter: SyntaxNode | undefined): string | undefined {
  return parameter?.descendantsOfType("identifier")[0]?.text;
}

export function statementsIn(owner: SyntaxNode | undefined): SyntaxNode[] {
  return (field(owner, "body") ?? owner?.namedChildren.find(({ type }) => type === "block"))?.namedChildren ?? [];
}

/** Adds a last parameter. */
export function withParameter(definition: SyntaxNode, text: string): Replacement {
  const last = parametersOf(definition).at(-1);
  const opening = field(definition, "parameters")?.firstChild ?? definition.firstChild ?? definition;
  return last ? insertAfter(last, `, ${text}`) : insertAfter(opening, ` ${text}`);
}

/** Takes an item out of a list, with its comma. */
export function withoutItem(item: SyntaxNode): Replacement {
  const [before, after] = [item.previousNamedSibling, item.nextNamedSibling];
  return {
    from: after || !before ? item.startIndex : before.endIndex,
    to: after?.startIndex ?? item.endIndex,
    text: "",
  };
}

export function isGenerator(definition: SyntaxNode | undefined): boolean {
  return ownNodes(definition, "yield").length > 0;
}

export function isAsync(definition: SyntaxNode | undefined): boolean {
  return definition?.firstChild?.type === "async";
}

/** The one function that a call could be to. */
export function definitionOf(call: SyntaxNode | undefined): SyntaxNode | undefined {
  const all = call?.type === "call" ? definitionsOf(call.tree.rootNode, calleeOf(call)) : [];
  return all.length === 1 ? all[0] : undefined;
}

export function decoratorsOf(definition: SyntaxNode | undefined): SyntaxNode[] {
  return definition?.parent?.type === "decorated_definition" ? definition.parent.namedChildren.slice(0, -1) : [];
}

export function classCalled(root: SyntaxNode, name: string | undefined): SyntaxNode | undefined {
  return root.descendantsOfType("class_definition").findLast((each) => nameOf(each) === name);
}

/** The class that a variable or a call is an instance of. */
export function classOf(instance: SyntaxNode | undefined): SyntaxNode | undefined {
  return instance && classCalled(instance.tree.rootNode, calleeOf(originOf(instance)));
}

/** The class whose body has this statement or method directly. */
export function ownerOf(member: SyntaxNode): SyntaxNode | undefined {
  const scope = scopeOf(member);
  return scope.type === "class_definition" ? scope : undefined;
}

export function methodOf(owner: SyntaxNode | undefined, name: string | undefined): SyntaxNode | undefined {
  return ownNodes(owner, "function_definition").findLast((each) => nameOf(each) === name);
}

/** Those that the program defines. */
export function basesOf(owner: SyntaxNode | undefined): SyntaxNode[] {
  const written = field(owner, "superclasses")?.namedChildren ?? [];
  const bases = written.flatMap(({ text, tree }) => classCalled(tree.rootNode, text) ?? []);
  return bases.filter((base) => owner && isAfter(owner, base));
}

/** The method resolution order. Keeping each class's last place in a walk gives it for all but contrived hierarchies. */
export function mroOf(owner: SyntaxNode, bases = basesOf(owner)): SyntaxNode[] {
  const walk = [owner, ...bases.flatMap((base) => mroOf(base))];
  return walk.filter((each, index) => walk.findLastIndex(({ id }) => id === each.id) === index);
}

export function isDataclass(owner: SyntaxNode | undefined): boolean {
  return decoratorsOf(owner).some(({ text }) => /^@(dataclasses\.)?dataclass\b/.test(text));
}
