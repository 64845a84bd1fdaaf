import { field, type SyntaxNode } from "../syntax.ts";
import { declarationOf } from "./names.ts";

const BASIC_TYPE = /^(string|bool|byte|rune|u?int\d*|float\d+)$/;
const TYPE_LITERALS = ["slice_type", "array_type", "map_type", "interface_type"];
const SCOPES = ["block", "expression_case", "type_case", "default_case", "communication_case"];

function enclosingScope(node: SyntaxNode): SyntaxNode | undefined {
  const { parent } = node;
  return !parent || SCOPES.includes(parent.type) ? (parent ?? undefined) : enclosingScope(parent);
}

/** Declaring a variable or assigning to it is not a use. */
function isRead(name: SyntaxNode): boolean {
  const { parent } = name;
  if (parent?.type === "var_spec") return false;
  const owner = parent?.type === "expression_list" ? parent.parent : undefined;
  const assigns = owner?.children.some(({ type }) => type === "=" || type === ":=");
  return !(assigns && owner?.childForFieldName("left")?.id === parent?.id);
}

function declaredBy(node: SyntaxNode): string[] {
  const names =
    node.type === "var_declaration"
      ? node.descendantsOfType("var_spec").flatMap((spec) => spec.childrenForFieldName("name"))
      : (node.childForFieldName("left")?.namedChildren ?? []);
  return names.filter(({ type, text }) => type === "identifier" && text !== "_").map(({ text }) => text);
}

/** Documents show a conversion by itself, which no program may hold. */
function isBareConversion(statement: SyntaxNode): boolean {
  const expression = statement.firstNamedChild;
  const callee = expression?.type === "call_expression" ? field(expression, "function") : undefined;
  const isType = callee && (BASIC_TYPE.test(callee.text) || declarationOf(callee)?.node.type === "type_spec");
  // The grammar also takes `pkg.F(x)` and `f[T](x)` for conversions, though they are more often calls.
  const target = expression?.type === "type_conversion_expression" ? field(expression, "type")?.type : undefined;
  return TYPE_LITERALS.includes(target ?? "") || isType === true;
}

/** Adds `_ = x` for each local variable that is never read, and `_ =` before a conversion whose result is not used. */
export function quietUnused(root: SyntaxNode, code: string): string {
  const insertions = root
    .descendantsOfType("expression_statement")
    .filter(isBareConversion)
    .map(({ startIndex }) => ({ at: startIndex, text: "_ = " }));
  for (const node of root.descendantsOfType(["short_var_declaration", "var_declaration", "range_clause"])) {
    const { parent } = node;
    // A variable of an `if` or `for` header is quieted inside the statement's body.
    const body = parent?.childForFieldName("body") ?? parent?.childForFieldName("consequence");
    const scope = body ? parent : enclosingScope(node);
    if (!scope || !(body || parent?.type === "statement_list")) continue;
    const reads = scope.descendantsOfType("identifier").filter((name) => name.startIndex >= node.endIndex);
    // `:=` may assign to a parameter beside the variable that it declares.
    const parameters = scope.parent?.childForFieldName("parameters")?.descendantsOfType("identifier") ?? [];
    const isUsed = (name: string): boolean =>
      parameters.some(({ text }) => text === name) || reads.some((read) => read.text === name && isRead(read));
    const unused = declaredBy(node).filter((name) => !isUsed(name));
    const at = body ? body.startIndex + 1 : node.endIndex;
    const lineEnd = /^[ \t]*\n/.test(code.slice(at)) ? "" : "\n";
    if (unused.length > 0) insertions.push({ at, text: unused.map((name) => `\n_ = ${name}`).join("") + lineEnd });
  }
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((text, insertion) => text.slice(0, insertion.at) + insertion.text + text.slice(insertion.at), code);
}
