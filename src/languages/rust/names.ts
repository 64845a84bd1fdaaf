/** What the syntax tells of a Rust name. It is no type checker: where it can't tell, it gives undefined. */
import { field, type SyntaxNode } from "../syntax.ts";

export interface Binding {
  name: SyntaxNode;
  /** The `let`, parameter, `for` or match arm that binds it. */
  node: SyntaxNode;
  /** As written after the pattern. */
  type?: SyntaxNode;
  /** What the whole pattern is matched against. */
  value?: SyntaxNode;
}

const ITEMS = ["struct_item", "enum_item", "trait_item", "function_item", "const_item", "static_item", "type_item"];

function boundBy(node: SyntaxNode): Binding[] {
  if (node.type === "parameters" || node.type === "let_chain") return node.namedChildren.flatMap(boundBy);
  const pattern = node.type === "closure_parameters" ? node : field(node, "pattern");
  const guardAt = field(pattern, "condition")?.startIndex ?? Infinity;
  // Names in capitals are variants and constants, and those in a guard are uses.
  const names = (pattern?.descendantsOfType(["identifier", "shorthand_field_identifier"]) ?? []).filter(
    ({ text, startIndex }) => text[0] === text[0]?.toLowerCase() && startIndex < guardAt,
  );
  const value = node.type === "match_arm" ? undefined : field(node, "value");
  return names.map((name) => ({ name, node, type: field(node, "type"), value }));
}

/** The binding that a variable's name refers to where it stands. Names among a macro's arguments count too. */
export function bindingOf(name: SyntaxNode | null | undefined, text = name?.text): Binding | undefined {
  for (let scope = name?.parent; name && scope; scope = scope.parent) {
    const own = boundBy(scope);
    const body = scope.type === "match_arm" ? field(scope, "value") : field(scope, "body");
    const earlier = scope.namedChildren
      .filter(({ type, endIndex }) => endIndex <= name.startIndex && type !== "match_arm" && type !== "parameter")
      .flatMap(boundBy);
    const visible = body && body.startIndex <= name.startIndex ? own : [];
    const found =
      own.find((each) => each.name.id === name.id) ??
      [...earlier, ...visible].findLast((each) => each.name.text === text);
    if (found || scope.type === "function_item") return found;
  }
  return undefined;
}

/** Every later mention of a binding. One inside a format string, as in `"{x}"`, is given as that string. */
export function usesOf({ name }: Binding): SyntaxNode[] {
  const mentions = (use: SyntaxNode): boolean =>
    use.type === "identifier"
      ? use.text === name.text && use.previousSibling?.type !== "."
      : use.parent?.type === "token_tree" && [`{${name.text}}`, `{${name.text}:`].some((it) => use.text.includes(it));
  return name.tree.rootNode
    .descendantsOfType(["identifier", "string_literal"])
    .filter((use) => use.id !== name.id && mentions(use) && bindingOf(use, name.text)?.name.id === name.id);
}

/** The struct, enum, trait, function, constant or type of this name. */
export function itemCalled(root: SyntaxNode, name: string | undefined): SyntaxNode | undefined {
  return root.descendantsOfType(ITEMS).find((item) => name !== undefined && field(item, "name")?.text === name);
}

/** The `impl` blocks for a type's name: all of them, or those of one trait. */
export function implsOf(root: SyntaxNode, typeName: string, trait?: string): SyntaxNode[] {
  const nameOf = (type: SyntaxNode | undefined): string | undefined =>
    type?.descendantsOfType("type_identifier")[0]?.text;
  return root
    .descendantsOfType("impl_item")
    .filter((impl) => nameOf(field(impl, "type")) === typeName && (!trait || nameOf(field(impl, "trait")) === trait));
}

/** The attributes written above an item, such as its `#[derive(...)]`. */
export function attributesOf(item: SyntaxNode): SyntaxNode[] {
  const previous = item.previousNamedSibling;
  return previous?.type === "attribute_item" ? [...attributesOf(previous), previous] : [];
}

/** The statement of a block that a node is, or is part of. */
export function statementOf(node: SyntaxNode | null | undefined): SyntaxNode | undefined {
  return !node || node.parent?.type === "block" ? (node ?? undefined) : statementOf(node.parent);
}
