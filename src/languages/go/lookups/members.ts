/** The fields and methods of the types that a program declares. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { methodsOf } from "../names.ts";
import { bareName, structureOf } from "./type-definitions.ts";

export interface StructField {
  name: string;
  type: string;
  node: SyntaxNode;
  isEmbedded: boolean;
}

/** In order. A pointer has the fields of what it points to. */
export function fieldsOf(root: SyntaxNode, type: string | undefined): StructField[] {
  const structure = structureOf(root, type && bareName(type));
  const declarations = structure?.type === "struct_type" ? (structure.firstNamedChild?.namedChildren ?? []) : [];
  return declarations.flatMap((node): StructField[] => {
    const type = field(node, "type")?.text ?? "";
    const names = node.childrenForFieldName("name").filter(({ isNamed }) => isNamed);
    if (names.length > 0) return names.map(({ text }) => ({ name: text, type, node, isEmbedded: false }));
    const star = node.firstChild?.type === "*" ? "*" : "";
    return [{ name: bareName(type.replace(/^\w+\./, "")), type: star + type, node, isEmbedded: true }];
  });
}

export function methodNamed(root: SyntaxNode, type: string | undefined, name: string): SyntaxNode | undefined {
  return type ? methodsOf(root, bareName(type)).find((method) => field(method, "name")?.text === name) : undefined;
}

/** Whether the type declares a field or a method itself, rather than having it promoted. */
export function ownsMember(root: SyntaxNode, type: string | undefined, name: string): boolean {
  return fieldsOf(root, type).some((each) => each.name === name) || methodNamed(root, type, name) !== undefined;
}

/** The embedded fields whose own member has this name. */
export function promotersOf(root: SyntaxNode, type: string | undefined, name: string): StructField[] {
  return fieldsOf(root, type).filter((each) => each.isEmbedded && ownsMember(root, each.type, name));
}

export function receiverType(method: SyntaxNode | undefined): SyntaxNode | undefined {
  return field(field(method, "receiver")?.firstNamedChild, "type");
}

export function hasPointerReceiver(method: SyntaxNode | undefined): boolean {
  return receiverType(method)?.type === "pointer_type";
}

/** The first declared type with this member, as the pointer if it has pointer methods. */
export function ownerOf(root: SyntaxNode, member: string): string | undefined {
  const names = root.descendantsOfType("type_spec").map((spec) => field(spec, "name")?.text ?? "");
  const owner = names.find((name) => ownsMember(root, name, member));
  return owner && (methodsOf(root, owner).some(hasPointerReceiver) ? `*${owner}` : owner);
}

/** Whether an interface of the program lists a method of this name. */
export function isInterfaceMethod(root: SyntaxNode, name: string): boolean {
  return root.descendantsOfType("method_elem").some((method) => field(method, "name")?.text === name);
}
