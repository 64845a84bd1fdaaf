import type { Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { thisIn } from "../../lookups/calls.ts";
import { isBlamed, type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { baseOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { FUNCTIONS, isWritten, nodesOf } from "../../names.ts";

function sidesAt(node: SyntaxNode, subject: Subject): Sides | undefined {
  const [object, property] = [field(node, "object"), field(node, "property")];
  const mark = object?.nextSibling;
  const spot = wordAt(mark, "?.", ".");
  const missed = /of (null|undefined) \(reading '(.*)'\)/.exec(subject.faults[0]?.message ?? "");
  if (!spot || !object || isWritten(node) || thisIn(enclosing(node, ...FUNCTIONS))?.id === node.id) return undefined;
  if (!spot.isFirst && (missed?.[2] !== property?.text || !isBlamed(node, subject) || object.type === "identifier"))
    return undefined;
  // A fragment that lacks its object crashes in the same way, so only a plain read is taken for the point.
  if (!spot.isFirst && (baseOf(object).type === "this" || field(node.parent, "function")?.id === node.id))
    return undefined;
  // TypeScript's own rules tell why these compile.
  const isTyped = nodesOf(subject.root, "type_annotation").length > 0;
  if (!spot.isFirst && isTyped && /^(subscript|non_null)_expression$/.test(object.type)) return undefined;
  const what = missed ? quoted(missed[1]) : "`null` or `undefined`";
  return {
    ...spot,
    first: `${quoted(object)} is ${what} here, so \`?.\` skips the rest of the chain, and the whole of it gives \`undefined\`.`,
    second: `${quoted(object)} is ${what} here, so reading ${quoted(property)} from it throws.`,
  };
}

export const rule: Rule = {
  title: "`?.` stops at `null` and `undefined`",
  text: "A property that is missing reads as `undefined`, but reading a property of `undefined` or `null` throws a `TypeError`. `?.` gives `undefined` instead.",
  link: mdn("Operators/Optional_chaining"),
  terms: ["optional chaining", "?."],
  panic: /Cannot read properties of (undefined|null)/,
  sharesPanic: true,
  everyday: true,
  edits: twoWays("member_expression", "panics", sidesAt, [
    "const order = {};\nconsole.log(order.buyer?.city);",
    "buyer?.city",
    "buyer.city",
  ]),
};
