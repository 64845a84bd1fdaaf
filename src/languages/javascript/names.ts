/** Where names are declared and used. JavaScript is read with TypeScript's grammar, so that one rule serves both. */
import type { Tree } from "web-tree-sitter";
import { contains, enclosing, field, type SyntaxNode } from "../syntax.ts";

export const PLAIN_FUNCTIONS = [
  "function_declaration",
  "function_expression",
  "generator_function_declaration",
  "generator_function",
];
export const FUNCTIONS = [...PLAIN_FUNCTIONS, "arrow_function", "method_definition"];
export const CLASSES = ["class_declaration", "abstract_class_declaration", "class"];
const BLOCKS = ["program", "statement_block", "for_statement", "switch_body"];
const NAMED_IN_BLOCK = [
  ...["function_declaration", "generator_function_declaration", "function_signature", "class_declaration"],
  ...[
    "abstract_class_declaration",
    "interface_declaration",
    "type_alias_declaration",
    "enum_declaration",
    "internal_module",
  ],
];
const NAMED_WITHIN = ["function_expression", "generator_function", "class"];
const NAMES = [
  "identifier",
  "type_identifier",
  "shorthand_property_identifier",
  "shorthand_property_identifier_pattern",
];

export interface Binding {
  name: SyntaxNode;
  /** The declarator, parameter, function, class or other node that declares it. */
  owner: SyntaxNode;
  scope: SyntaxNode;
  /** `var`, `let` or `const` for a variable, and else the owner's type. */
  kind: string;
}

export function namesInPattern(pattern: SyntaxNode | undefined): SyntaxNode[] {
  if (!pattern) return [];
  if (NAMES.includes(pattern.type)) return [pattern];
  if (/^(object|array|rest)_pattern$/.test(pattern.type)) return pattern.namedChildren.flatMap(namesInPattern);
  if (pattern.type === "pair_pattern") return namesInPattern(field(pattern, "value"));
  return pattern.type.endsWith("assignment_pattern") ? namesInPattern(field(pattern, "left")) : [];
}

function declaredBy(owner: SyntaxNode, root: SyntaxNode): Binding[] {
  const bind = (
    pattern: SyntaxNode | null | undefined,
    scope: SyntaxNode | null | undefined,
    kind = owner.type,
  ): Binding[] => namesInPattern(pattern ?? undefined).map((name) => ({ name, owner, scope: scope ?? root, kind }));
  switch (owner.type) {
    case "variable_declarator": {
      const kind = owner.parent?.firstChild?.text ?? "";
      return bind(field(owner, "name"), enclosing(owner, ...(kind === "var" ? FUNCTIONS : BLOCKS)), kind);
    }
    case "for_in_statement": {
      const kind = field(owner, "kind")?.text;
      return kind ? bind(field(owner, "left"), kind === "var" ? enclosing(owner, ...FUNCTIONS) : owner, kind) : [];
    }
    case "required_parameter":
    case "optional_parameter":
      return bind(field(owner, "pattern") ?? field(owner, "name"), owner.parent?.parent, "parameter");
    case "arrow_function":
    case "catch_clause":
      return bind(field(owner, "parameter"), owner, "parameter");
    case "type_parameter":
    case "mapped_type_clause":
      return bind(field(owner, "name"), owner.parent?.parent);
    case "index_signature":
      return bind(field(owner, "name"), owner);
    case "infer_type":
      return bind(owner.firstNamedChild, enclosing(owner, "conditional_type"));
    case "import_specifier":
      return bind(owner.lastNamedChild, root, "import");
    case "import_clause":
    case "namespace_import":
      return bind(owner.firstNamedChild, root, "import");
    default:
      return bind(field(owner, "name"), NAMED_WITHIN.includes(owner.type) ? owner : enclosing(owner, ...BLOCKS));
  }
}

const OWNERS = [
  ...[
    "variable_declarator",
    "for_in_statement",
    "required_parameter",
    "optional_parameter",
    "arrow_function",
    "catch_clause",
  ],
  ...[
    "type_parameter",
    "mapped_type_clause",
    "index_signature",
    "infer_type",
    "import_specifier",
    "import_clause",
    "namespace_import",
  ],
  ...NAMED_IN_BLOCK,
  ...NAMED_WITHIN,
];
const known = new WeakMap<Tree, Binding[]>();

/** Every binding of the program that a node is in. */
export function bindingsOf({ tree }: SyntaxNode): Binding[] {
  const bindings =
    known.get(tree) ?? nodesOf(tree.rootNode, ...OWNERS).flatMap((owner) => declaredBy(owner, tree.rootNode));
  known.set(tree, bindings);
  return bindings;
}

/** The nodes of these types at or below a node. Keywords, which may share a type's name, are left out. */
export function nodesOf(node: SyntaxNode | null | undefined, ...types: string[]): SyntaxNode[] {
  return node?.descendantsOfType(types).filter(({ isNamed }) => isNamed) ?? [];
}

/** Whether some code has one of these keywords, names or properties. */
export function hasWord(node: SyntaxNode | null | undefined, ...words: string[]): boolean {
  return (node?.descendantsOfType([...words, "identifier", "property_identifier"]) ?? []).some(({ text }) =>
    words.includes(text),
  );
}

/** What a name would mean at a spot. */
export function bindingAt(name: string, spot: SyntaxNode): Binding | undefined {
  const around = bindingsOf(spot).filter((each) => each.name.text === name && contains(each.scope, spot));
  return around.sort((a, b) => b.scope.startIndex - a.scope.startIndex || a.scope.endIndex - b.scope.endIndex)[0];
}

export function bindingOf(name: SyntaxNode | null | undefined): Binding | undefined {
  return name && NAMES.includes(name.type) ? bindingAt(name.text, name) : undefined;
}

/** The names that are mentioned in a node, other than where they are declared. */
export function mentionsIn(node: SyntaxNode): SyntaxNode[] {
  const declaring = new Set(bindingsOf(node).map(({ name }) => name.id));
  return nodesOf(node, ...NAMES).filter(({ id, parent }) => !declaring.has(id) && parent?.type !== "import_specifier");
}

export function usesOf({ name, scope }: Binding): SyntaxNode[] {
  return mentionsIn(scope).filter((each) => each.text === name.text && bindingOf(each)?.scope.id === scope.id);
}

/** The mentions of names that the program never declares. */
export function freeNamesIn(node: SyntaxNode): SyntaxNode[] {
  return mentionsIn(node).filter((name) => !bindingOf(name));
}

/** Whether the code gives a name a value there, as an assignment or `++` does. */
export function isWritten(node: SyntaxNode): boolean {
  const { parent } = node;
  return (
    parent?.type === "update_expression" ||
    (/assignment_expression$/.test(parent?.type ?? "") && field(parent, "left")?.id === node.id)
  );
}
