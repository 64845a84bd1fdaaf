/** What a program shows of the value of an expression, without being run. */

import { field, type SyntaxNode } from "../../syntax.ts";
import { ownBindings, scopeOf } from "../names.ts";
import { calleeOf, MUTATORS } from "../results.ts";

export type Kind = "list" | "tuple" | "dict" | "set" | "str" | "int" | "float" | "bool";

const KINDS: Record<string, Kind> = {
  list: "list",
  list_comprehension: "list",
  tuple: "tuple",
  expression_list: "tuple",
  dictionary: "dict",
  dictionary_comprehension: "dict",
  set: "set",
  set_comprehension: "set",
  string: "str",
  integer: "int",
  float: "float",
  true: "bool",
  false: "bool",
};
const MADE_BY = new Map<string | undefined, Kind>([
  ...(["list", "tuple", "dict", "set", "str", "int", "float"] as const).map((kind) => [kind, kind] as const),
  ["sorted", "list"],
  ["split", "list"],
  ["len", "int"],
]);
const TAKERS = ["pop", "popitem", "setdefault"];

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  const list = field(call, "arguments");
  return list?.type === "generator_expression" ? [list] : (list?.namedChildren ?? []);
}

/** `items` in `items.append(x)`. */
export function receiverOf(call: SyntaxNode | undefined): SyntaxNode | undefined {
  return field(field(call, "function"), "object");
}

export function callsTo(scope: SyntaxNode | undefined, ...names: (string | undefined)[]): SyntaxNode[] {
  return scope?.descendantsOfType("call").filter((call) => names.includes(calleeOf(call))) ?? [];
}

/** The call that a node is an argument of. */
export function callAround(node: SyntaxNode): SyntaxNode | undefined {
  const { parent } = node;
  if (parent?.type === "call" && field(parent, "arguments")?.id === node.id) return parent;
  return (parent?.type === "argument_list" && parent.parent?.type === "call" && parent.parent) || undefined;
}

export function isAfter(node: SyntaxNode, other: SyntaxNode): boolean {
  return node.startIndex >= other.endIndex;
}

/** The plain assignment that last gave a variable its value, in the order of the text. */
export function assignmentOf(use: SyntaxNode): SyntaxNode | undefined {
  const own = ownBindings(scopeOf(use), use.text);
  const all = own.length > 0 ? own : ownBindings(use.tree.rootNode, use.text);
  const isEarlier = ({ parent }: SyntaxNode): boolean =>
    parent?.type !== "augmented_assignment" &&
    (parent?.type !== "assignment" || own.length === 0 || isAfter(use, parent));
  const binder = all.findLast((each) => isEarlier(each) && (own.length === 0 || isAfter(use, each)))?.parent;
  return binder?.type === "assignment" ? binder : undefined;
}

/** The expression that a variable's value was written as. Any other expression is itself. */
export function originOf(node: SyntaxNode | undefined, steps = 6): SyntaxNode | undefined {
  if (!node || steps === 0) return undefined;
  if (node.type === "parenthesized_expression") return originOf(node.firstNamedChild ?? undefined, steps);
  if (node.type === "assignment") return originOf(field(node, "right"), steps);
  return node.type === "identifier" ? originOf(assignmentOf(node), steps - 1) : node;
}

export function kindOf(node: SyntaxNode | undefined, steps = 6): Kind | undefined {
  const origin = steps > 0 ? originOf(node) : undefined;
  if (origin?.type === "call") return MADE_BY.get(calleeOf(origin));
  if (origin?.type === "unary_operator") return kindOf(field(origin, "argument"), steps - 1);
  if (origin?.type !== "binary_operator") return KINDS[origin?.type ?? ""];
  const kind = kindOf(field(origin, "left"), steps - 1);
  return kind === "list" || kind === "str" || kind === "tuple" ? kind : undefined;
}

export function mutableKindOf(node: SyntaxNode | undefined): Kind | undefined {
  const kind = kindOf(node);
  return kind === "list" || kind === "dict" || kind === "set" ? kind : undefined;
}

/** The origin of a value that is never changed on the way. */
function steadyOrigin(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const isChanged = node?.type === "identifier" && changesTo(node.tree.rootNode, node.text).length > 0;
  return isChanged ? undefined : originOf(node);
}

export function numberOf(node: SyntaxNode | undefined): number | undefined {
  const value = Number(steadyOrigin(node)?.text);
  return Number.isNaN(value) ? undefined : value;
}

/** The characters of a plain string with no escapes. */
export function textOf(node: SyntaxNode | undefined): string | undefined {
  const origin = steadyOrigin(node);
  return origin?.type === "string" ? /^(["'])([^\\"']*)\1$/.exec(origin.text)?.[2] : undefined;
}

/** The items of a list or a tuple that is written out. */
export function itemsOf(node: SyntaxNode | undefined): SyntaxNode[] | undefined {
  const origin = steadyOrigin(node);
  return origin && ["list", "tuple", "expression_list"].includes(origin.type) ? origin.namedChildren : undefined;
}

export function lengthOf(node: SyntaxNode | undefined): number | undefined {
  const origin = originOf(node);
  const [end, other] = calleeOf(origin) === "range" ? argumentsOf(origin) : [];
  return itemsOf(node)?.length ?? textOf(node)?.length ?? (other ? undefined : numberOf(end));
}

/** Each call or statement that changes an object in place, with the expression for that object. */
function changesIn(scope: SyntaxNode | undefined): { change: SyntaxNode; object: SyntaxNode | undefined }[] {
  const stores = scope?.descendantsOfType(["assignment", "augmented_assignment", "delete_statement"]) ?? [];
  const changes = [
    ...callsTo(scope, ...MUTATORS, ...TAKERS).map((change) => ({ change, object: receiverOf(change) })),
    ...stores.map((change) => {
      const target = field(change, "left") ?? change.firstNamedChild ?? undefined;
      const whole = change.type === "augmented_assignment" ? target : undefined;
      return { change, object: target?.type === "subscript" ? field(target, "value") : whole };
    }),
  ];
  return changes.sort((a, b) => a.change.startIndex - b.change.startIndex);
}

/** What changes the object that these expressions name. `+=` counts, as it does for a list. */
export function changesTo(scope: SyntaxNode | undefined, ...names: string[]): SyntaxNode[] {
  return changesIn(scope).flatMap(({ change, object }) => (object && names.includes(object.text) ? change : []));
}

/** What changes one of the items of the object that these expressions name. */
export function changesInside(scope: SyntaxNode, ...names: string[]): SyntaxNode[] {
  const isItem = (object: SyntaxNode | undefined): boolean =>
    object?.type === "subscript" && names.includes(field(object, "value")?.text ?? "");
  // `+=` on an item changes that item too, if it is a list.
  const extendsItem = (change: SyntaxNode): boolean =>
    change.type === "augmented_assignment" &&
    isItem(field(change, "left")) &&
    kindOf(field(change, "right")) === "list";
  return changesIn(scope).flatMap(({ change, object }) => (isItem(object) || extendsItem(change) ? change : []));
}

/** What changes an attribute of this name, on whatever object. */
export function changesToAttribute(scope: SyntaxNode, name: string): SyntaxNode[] {
  return changesIn(scope).flatMap(({ change, object }) => (field(object, "attribute")?.text === name ? change : []));
}

/** What `x[:]`, `x.copy()`, `list(x)` or `copy(x)` is a shallow copy of. */
export function copiedBy(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === "subscript") return field(node, "subscript")?.text === ":" ? field(node, "value") : undefined;
  const [name, [first, second]] = [calleeOf(node), argumentsOf(node)];
  if (name === "copy") return first ?? receiverOf(node);
  return first && !second && name === mutableKindOf(first) ? first : undefined;
}

/** The other variables that are assigned the same source, or something that is made from it alone. */
export function relativesOf(name: SyntaxNode, source: SyntaxNode): Record<"name" | "value" | "from", SyntaxNode>[] {
  return ownBindings(scopeOf(name)).flatMap((other) => {
    const value = other.parent?.type === "assignment" ? field(other.parent, "right") : undefined;
    const from = value && (calleeOf(value) === "deepcopy" ? argumentsOf(value)[0] : (copiedBy(value) ?? value));
    return value && other.id !== name.id && from?.text === source.text ? { name: other, value, from } : [];
  });
}
