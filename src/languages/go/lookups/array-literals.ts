/** Turns the literal that a variable starts with from an array into a slice, or back. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { declarationOf } from "../names.ts";
import { showsRepresentation } from "./value-kinds.ts";

export interface Respelling {
  wasArray: boolean;
  /** The literal's type. */
  type: SyntaxNode;
  /** The other type, with the same elements. */
  other: string;
}

/** Undefined unless the literal lists every element, so that the length stays the same. */
export function respellingOf(name: SyntaxNode | undefined): Respelling | undefined {
  const { type: written, value } = declarationOf(name) ?? {};
  const type = value?.type === "composite_literal" && !written ? field(value, "type") : undefined;
  const elements = field(value, "body")?.namedChildren ?? [];
  const element = field(type, "element")?.text;
  if (!type || !element || showsRepresentation(type.tree.rootNode)) return undefined;
  if (elements.length === 0 || elements.some((each) => each.type === "keyed_element")) return undefined;
  if ((field(type, "length")?.text ?? `${elements.length}`) !== `${elements.length}`) return undefined;
  const wasArray = type.type !== "slice_type";
  return { wasArray, type, other: `[${wasArray ? "" : elements.length}]${element}` };
}
