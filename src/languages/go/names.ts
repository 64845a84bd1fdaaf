/** What the syntax tells of a Go name. It is no type checker: where it can't tell, it gives undefined. */
import { contains, field, type SyntaxNode } from "../syntax.ts";

export interface Declaration {
  name: SyntaxNode;
  /** The spec, parameter, `:=` statement, range clause or function that declares it. */
  node: SyntaxNode;
  /** As written after the name. */
  type?: SyntaxNode;
  /** Its own initial value. */
  value?: SyntaxNode;
}

const GROUPS = ["var_declaration", "var_spec_list", "const_declaration", "type_declaration", "parameter_list"];

/** The declarations that a node makes for what follows it. */
function declaredBy(node: SyntaxNode): Declaration[] {
  if ([...GROUPS, "for_clause", "type_parameter_list"].includes(node.type)) {
    return node.namedChildren.flatMap(declaredBy);
  }
  const isShort = node.children.some(({ type }) => type === ":=");
  const isNamed = /_spec$|parameter_declaration$|^type_alias$|^function_declaration$/.test(node.type);
  const written = isNamed ? node.childrenForFieldName("name") : isShort ? field(node, "left")?.namedChildren : [];
  const names = (written ?? []).filter(({ isNamed }) => isNamed);
  const values = node.type === "range_clause" ? [] : (field(node, "value") ?? field(node, "right"))?.namedChildren;
  return names.map((name, index) => ({
    name,
    node,
    type: field(node, "type"),
    value: values?.length === names.length ? values[index] : undefined,
  }));
}

/** The nearest declaration of a name that is in scope where it stands. For `:=`, that may only have assigned to it. */
export function declarationOf(name: SyntaxNode | null | undefined): Declaration | undefined {
  for (let scope = name?.parent; name && scope; scope = scope.parent) {
    const isFile = scope.type === "source_file";
    const own = declaredBy(scope).find((each) => each.name.id === name.id);
    const found = scope.namedChildren
      .filter((child) => isFile || child.endIndex <= name.startIndex)
      .flatMap(declaredBy)
      .findLast((each) => each.name.text === name.text);
    if (own ?? found) return own ?? found;
  }
  return undefined;
}

/** Every other mention of what a declaration declares, in the order of the code. */
export function usesOf({ name }: Declaration): SyntaxNode[] {
  return name.tree.rootNode
    .descendantsOfType(["identifier", "type_identifier"])
    .filter((use) => use.text === name.text && use.id !== name.id && declarationOf(use)?.name.id === name.id);
}

/** The node that spells an expression's type: that of a literal, `make`, a conversion, a call or a variable. */
export function typeOf(expression: SyntaxNode | null | undefined): SyntaxNode | undefined {
  switch (expression?.type) {
    case "composite_literal":
    case "type_conversion_expression":
    case "type_assertion_expression":
      return field(expression, "type");
    case "parenthesized_expression":
      return typeOf(expression.firstNamedChild);
    case "identifier": {
      const { type, value } = declarationOf(expression) ?? {};
      return type ?? (value && !contains(value, expression) ? typeOf(value) : undefined);
    }
    case "call_expression": {
      const callee = field(expression, "function");
      if (callee?.text === "make") return field(expression, "arguments")?.firstNamedChild ?? undefined;
      const declared = declarationOf(callee);
      return declared?.node.type === "type_spec" ? declared.name : field(declared?.node, "result");
    }
    default:
      return undefined;
  }
}

/** A type with its declared names followed: the `slice_type`, `struct_type` or the like behind them, or `int`. */
export function underlying(type: SyntaxNode | null | undefined, depth = 0): SyntaxNode | undefined {
  const { node } = (type?.type === "type_identifier" && depth < 9 && declarationOf(type)) || {};
  const isType = node?.type === "type_spec" || node?.type === "type_alias";
  return isType ? underlying(field(node, "type"), depth + 1) : (type ?? undefined);
}

/** The methods declared on a type's name, with either kind of receiver. */
export function methodsOf(root: SyntaxNode, typeName: string): SyntaxNode[] {
  return root
    .descendantsOfType("method_declaration")
    .filter((method) => field(method, "receiver")?.descendantsOfType("type_identifier")[0]?.text === typeName);
}

/** The variable at the root of `x`, `*x`, `x.f` or `x[i]`. */
export function rootName(place: SyntaxNode | null | undefined): SyntaxNode | undefined {
  if (!place || place.type === "identifier") return place ?? undefined;
  return rootName(place.type === "parenthesized_expression" ? place.firstNamedChild : field(place, "operand"));
}

/** The places that are assigned to, incremented or decremented at or below a node. */
export function assignedIn(node: SyntaxNode): SyntaxNode[] {
  return node
    .descendantsOfType(["assignment_statement", "inc_statement", "dec_statement"])
    .flatMap((statement) => field(statement, "left")?.namedChildren ?? statement.namedChildren);
}

/** The statement of a block that a node is, or is part of. */
export function statementOf(node: SyntaxNode | null | undefined): SyntaxNode | undefined {
  return !node || node.parent?.type === "statement_list" ? (node ?? undefined) : statementOf(node.parent);
}
