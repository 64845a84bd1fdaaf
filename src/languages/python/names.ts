/** Where Python's names are bound and used. */
import { contains, enclosing, field, type SyntaxNode } from "../syntax.ts";

export const BUILTINS: string[] =
  `ArithmeticError AssertionError AttributeError BaseException DeprecationWarning Ellipsis
  Exception ExceptionGroup GeneratorExit ImportError IndexError KeyError KeyboardInterrupt LookupError NameError
  NotImplemented NotImplementedError OSError OverflowError RecursionError RuntimeError StopAsyncIteration StopIteration
  SyntaxError SystemExit TimeoutError TypeError UnboundLocalError ValueError ZeroDivisionError __name__ abs aiter all
  anext any ascii bin bool bytearray bytes callable chr classmethod compile complex delattr dict dir divmod enumerate eval
  exec exit filter float format frozenset getattr globals hasattr hash hex id input int isinstance issubclass iter len
  list locals map max memoryview min next object oct open ord pow print property range repr reversed round set setattr
  slice sorted staticmethod str sum super tuple type vars zip`.split(/\s+/);

export const FUNCTIONS: string[] = ["function_definition", "lambda"];
export const IMPORTS: string[] = ["import_statement", "import_from_statement", "future_import_statement"];
const PATTERNS = [
  ...["pattern_list", "tuple_pattern", "list_pattern", "list_splat_pattern", "dictionary_splat_pattern"],
  ...["as_pattern_target", "tuple", "list", "parenthesized_expression", "typed_parameter", "splat_pattern"],
];
/** The field in which each of these has what it binds. */
const BINDERS: Record<string, string> = {
  assignment: "left",
  augmented_assignment: "left",
  for_statement: "left",
  for_in_clause: "left",
  as_pattern: "alias",
  named_expression: "name",
  function_definition: "name",
  class_definition: "name",
  default_parameter: "name",
  typed_default_parameter: "name",
};

function isField(node: SyntaxNode, name: string | undefined): boolean {
  return name !== undefined && field(node.parent, name)?.id === node.id;
}

export interface Import {
  /** As written, with its dots. */
  module: string;
  /** What is taken from the module, if it is not the module itself. */
  member?: string;
  /** The name that it binds. */
  name: string;
  statement: SyntaxNode;
}

export function importsIn(node: SyntaxNode): Import[] {
  return node.descendantsOfType(IMPORTS).flatMap((statement) => {
    const from = statement.type === "future_import_statement" ? "__future__" : field(statement, "module_name")?.text;
    const taken = [...statement.childrenForFieldName("name"), ...statement.descendantsOfType("wildcard_import")];
    return taken.map((each): Import => {
      const path = (field(each, "name") ?? each).text;
      const name = field(each, "alias")?.text ?? path.split(".")[0] ?? "";
      return from ? { module: from, member: path, name, statement } : { module: path, name, statement };
    });
  });
}

/** Whether an identifier is given a value here, by anything but an import. */
export function isBinding(node: SyntaxNode): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.type === "parameters" || parent.type === "lambda_parameters") return true;
  if (parent.type === "dotted_name") {
    return parent.namedChildCount === 1 && ["case_pattern", "keyword_pattern"].includes(parent.parent?.type ?? "");
  }
  if (parent.type === "splat_pattern") return true;
  return PATTERNS.includes(parent.type)
    ? !isField(node, "type") && isBinding(parent)
    : isField(node, BINDERS[parent.type]);
}

/** Whether an identifier names a variable, and not an attribute, a keyword argument or part of an import. */
export function isVariable(node: SyntaxNode): boolean {
  if (node.parent?.type === "keyword_argument" ? isField(node, "name") : isField(node, "attribute")) return false;
  return !enclosing(node, ...IMPORTS);
}

export function variablesIn(node: SyntaxNode | undefined, name?: string): SyntaxNode[] {
  const all = node?.descendantsOfType("identifier") ?? [];
  return all.filter((each) => (name === undefined || each.text === name) && isVariable(each));
}

export function bindingsIn(node: SyntaxNode | undefined, name?: string): SyntaxNode[] {
  return variablesIn(node, name).filter(isBinding);
}

/** `x += 1` both reads and binds. */
export function readsIn(node: SyntaxNode | undefined, name?: string): SyntaxNode[] {
  return variablesIn(node, name).filter((each) => !isBinding(each) || each.parent?.type === "augmented_assignment");
}

/** The function, class or module whose variable a name bound here would be. A comprehension is its own scope. */
export function scopeOf(node: SyntaxNode): SyntaxNode {
  const clause = enclosing(node, "for_in_clause");
  const target = field(clause, "left");
  if (clause?.parent && target && contains(target, node)) return clause.parent;
  const scope = enclosing(node, ...FUNCTIONS, "class_definition");
  if (!scope) return node.tree.rootNode;
  return isField(node, "name") && node.parent?.id === scope.id ? scopeOf(scope) : scope;
}

/** The bindings of a scope's own, leaving out those of the scopes inside it. */
export function ownBindings(scope: SyntaxNode, name?: string): SyntaxNode[] {
  return bindingsIn(scope, name).filter((each) => scopeOf(each).id === scope.id);
}

/** The names that are read and that nothing in the code binds. */
export function freeNames(root: SyntaxNode): SyntaxNode[] {
  const bound = new Set([...bindingsIn(root).map(({ text }) => text), ...importsIn(root).map(({ name }) => name)]);
  return readsIn(root).filter(({ text }) => !bound.has(text));
}

/** The loop or comprehension whose variable a name is, seen from inside it. */
export function loopBinding(inner: SyntaxNode, name: string): SyntaxNode | undefined {
  const loops = inner.tree.rootNode.descendantsOfType(["for_statement", "for_in_clause"]);
  return loops.findLast((loop) => {
    const body = field(loop, "body") ?? field(loop.parent, "body");
    return body && contains(body, inner) && bindingsIn(field(loop, "left"), name).length > 0;
  });
}

function withAttributes(node: SyntaxNode): SyntaxNode {
  return node.parent?.type === "attribute" ? withAttributes(node.parent) : node;
}

/** The dotted path of each thing that the program takes from a module. */
export function importedPaths(root: SyntaxNode): string[] {
  return importsIn(root).flatMap(({ module, member, name }) => {
    if (member === "*") return [module];
    const start = member ? `${module}.${member}` : module.split(".")[0] === name ? name : module;
    return readsIn(root, name).map((use) => start + withAttributes(use).text.slice(name.length));
  });
}
