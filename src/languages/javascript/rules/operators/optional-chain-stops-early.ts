import type { Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { thisIn } from "../../lookups/calls.ts";
import { isBlamed, type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { baseOf, isNeverSet, kindOf, memberCalled, mutationsOf, originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { FUNCTIONS, hasWord, isWritten, nodesOf } from "../../names.ts";

/** Which of the two a missing value is, where the program shows that. */
function absenceOf(value: SyntaxNode): string | undefined {
  const holder = field(value, "object");
  const literal = holder && originOf(holder);
  const given = field(memberCalled(literal, field(value, "property")?.text ?? ""), "value");
  const isFixed = mutationsOf(value.tree.rootNode, baseOf(value).text).length === 0;
  const kind = kindOf(given && isFixed ? given : value);
  if (kind === "null" || kind === "undefined") return kind;
  return isNeverSet(value) ||
    !hasWord(value.tree.rootNode, "null", "match", "exec", "parse", "getPrototypeOf", "__proto__")
    ? "undefined"
    : undefined;
}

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
  const what = missed?.[1] ?? absenceOf(object);
  if (!what) return undefined;
  const fact =
    isNeverSet(object) && what === "undefined"
      ? `${quoted(field(object, "object"))} has no ${quoted(field(object, "property"))}, so ${quoted(object)} is \`undefined\`.`
      : `${quoted(object)} is ${quoted(what)} here.`;
  return {
    ...spot,
    first: `${fact} \`?.\` then skips the rest of the chain, and the whole of it gives \`undefined\`.`,
    second: `${fact} Reading ${quoted(property)} from that throws.`,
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
