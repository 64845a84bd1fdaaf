/** The type that the place of an expression asks for. */
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { fieldsOf } from "./members.ts";
import { argumentsOf, calleeName, calleeOf, FUNCTIONS, parametersOf, resultsOf } from "./signatures.ts";
import { conversionOf, staticType } from "./static-types.ts";
import { elementType, shapeOf } from "./type-definitions.ts";

function positionOf(node: SyntaxNode): number {
  return node.parent?.namedChildren.findIndex(({ id }) => id === node.id) ?? -1;
}

function wantedByCall(call: SyntaxNode, position: number): string | undefined {
  if (calleeName(call) === "append") {
    return position > 0 ? elementType(call.tree.rootNode, staticType(argumentsOf(call)[0])) : undefined;
  }
  const parameters = parametersOf(calleeOf(call));
  const last = parameters.at(-1);
  return conversionOf(call)?.type ?? (parameters[position] ?? (last?.isVariadic ? last : undefined))?.type.text;
}

function wantedByLiteral(element: SyntaxNode): string | undefined {
  const root = element.tree.rootNode;
  const type = field(enclosing(element, "literal_value")?.parent, "type")?.text;
  const key = field(element.parent, "key");
  if (key?.id === element.id) return undefined;
  const fields = fieldsOf(root, type);
  return (
    elementType(root, type) ?? (key ? fields.find(({ name }) => name === key.text) : fields[positionOf(element)])?.type
  );
}

/** That of the parameter, variable, result, field or element that it goes into. */
export function wantedType(node: SyntaxNode): string | undefined {
  const { parent } = node;
  const owner = parent?.parent;
  if (!parent || !owner) return undefined;
  if (parent.type === "argument_list") return wantedByCall(owner, positionOf(node));
  if (parent.type === "literal_element") return wantedByLiteral(parent);
  if (parent.type !== "expression_list") return undefined;
  if (owner.type === "var_spec") return field(owner, "type")?.text;
  if (owner.type === "return_statement") return resultsOf(enclosing(owner, ...FUNCTIONS))[positionOf(node)]?.text;
  const isAssigned = field(owner, "operator")?.text === "=" && field(owner, "right")?.id === parent.id;
  return isAssigned ? staticType(field(owner, "left")?.namedChild(positionOf(node))) : undefined;
}

/** The interface that an expression is put into, if it is. */
export function wantedInterface(node: SyntaxNode): string | undefined {
  const wanted = wantedType(node);
  return shapeOf(node.tree.rootNode, wanted) === "interface" ? wanted : undefined;
}
