/** Reads `make([]T, n)` and `make([]T, 0, n)`, which are easily taken for each other. */
import { type Replacement, replace } from "../../rules/replacements.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { underlying } from "../names.ts";
import { argumentsOf, isCallTo } from "./call-parts.ts";

export interface MadeSlice {
  /** Whether `size` is the length, and not just the capacity. */
  isFilled: boolean;
  size: SyntaxNode;
  /** Turns the call into the other form. */
  toggle: Replacement;
}

export function madeSlice(call: SyntaxNode | undefined): MadeSlice | undefined {
  const [type, length, capacity] = argumentsOf(call);
  if (!call || !isCallTo(call, "make") || underlying(type)?.type !== "slice_type" || !length) return undefined;
  if ((length.text === "0") !== (capacity !== undefined)) return undefined;
  const size = capacity ?? length;
  return {
    isFilled: !capacity,
    size,
    toggle: replace(call, `make(${type?.text}, ${capacity ? "" : "0, "}${size.text})`),
  };
}
