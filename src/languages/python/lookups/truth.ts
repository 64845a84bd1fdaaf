/** Whether a value that is written out counts as true. */

import type { SyntaxNode } from "../../syntax.ts";
import { lengthOf, numberOf, originOf } from "./values.ts";

export function truthOf(node: SyntaxNode): boolean | undefined {
  const origin = originOf(node);
  if (origin && ["true", "false", "none"].includes(origin.type)) return origin.type === "true";
  const size = numberOf(node) ?? lengthOf(node) ?? (origin?.text === "{}" && node.id === origin.id ? 0 : undefined);
  return size === undefined ? undefined : size !== 0;
}
