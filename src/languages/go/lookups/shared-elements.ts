/** Finds where a slice or a map gets a second name, and one of the two is then written through. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { rootName } from "../names.ts";
import { callsTo, isFirstArgumentOf, parameterFor } from "./call-parts.ts";
import { functionAround, ownerName } from "./function-bodies.ts";
import { showsRepresentation } from "./value-kinds.ts";
import { elementWritesTo, holderOf, isAppendedTo, mentionsOf, writesTo } from "./variable-uses.ts";

/** Matches, as `@value`, what may be assigned or passed. */
export const HANDED_ON = `[
  (expression_list [(identifier) (slice_expression) (call_expression)] @value)
  (argument_list [(identifier) (slice_expression) (call_expression)] @value)
]`;

function changesElements(name: SyntaxNode, from: number): boolean {
  const calls = mentionsOf(name).filter((use) =>
    isFirstArgumentOf(use, "delete", "clear", "copy", "sort.Ints", "sort.Strings", "slices.Sort", "slices.Reverse"),
  );
  return [...elementWritesTo(name), ...calls].some(({ startIndex }) => startIndex >= from);
}

function isReplacedAmongOthers(name: SyntaxNode): boolean {
  return writesTo(name).some(({ type, parent }) => type === "identifier" && (parent?.namedChildCount ?? 0) > 1);
}

/** The variable or parameter that `value` is given to, if its elements or those of `source` change afterwards. */
export function sharerOf(value: SyntaxNode, source: SyntaxNode): SyntaxNode | undefined {
  const original = rootName(source);
  const parameter = parameterFor(value);
  const sharer = parameter ?? holderOf(value);
  if (!original || !sharer || showsRepresentation(value.tree.rootNode)) return undefined;
  // An append may move either one to another array, and has a rule of its own.
  if (isAppendedTo(sharer) || isAppendedTo(original)) return undefined;
  // What `DeepEqual` makes of shared elements, or a write beside a new value for the variable, takes more to explain.
  if (callsTo(value.tree.rootNode, "reflect.DeepEqual").length > 0 || isReplacedAmongOthers(original)) return undefined;
  if (parameter) return changesElements(parameter, 0) ? parameter : undefined;
  const isWritten = [sharer, original].some((name) => changesElements(name, value.endIndex));
  return isWritten && sharer.text !== original.text ? sharer : undefined;
}

/** How a sentence names what `sharerOf` found. */
export function sharerName(sharer: SyntaxNode): string {
  if (sharer.parent?.type !== "parameter_declaration") return `\`${sharer.text}\``;
  return functionAround(sharer)?.type === "func_literal"
    ? `The parameter \`${sharer.text}\``
    : `The parameter of ${ownerName(sharer)}`;
}

/** Worded once, so that two rules which fire at one spot don't say it in two ways. */
export function sharesSlice(sharer: SyntaxNode, source: SyntaxNode): string {
  const whole = source.type === "slice_expression" ? field(source, "operand") : undefined;
  if (whole) {
    return `${sharerName(sharer)} gets \`${source.text}\`, which copies no elements of \`${whole.text}\`, so a write to one of them shows through both.`;
  }
  return `${sharerName(sharer)} refers to the same elements as the slice \`${source.text}\`, so a write through one shows in the other.`;
}
