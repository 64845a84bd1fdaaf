import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, callsIn } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(root: SyntaxNode): Change | undefined {
  const calls = callsIn(root, /^Symbol(\.for)?$/);
  const [first, second] = calls.filter(
    (call) => argumentsOf(call).length === 1 && calls.some((other) => other.id !== call.id && other.text === call.text),
  );
  const callees = [first, second].flatMap((call) => field(call, "function") ?? []);
  if (!first || first.text !== second?.text) return undefined;
  const key = argumentsOf(first)[0]?.text;
  const fresh = `Each ${quoted(`Symbol(${key})`)} makes a new symbol, which equals no other. The text is only a description.`;
  const shared = `${quoted(`Symbol.for(${key})`)} looks the symbol up in a registry, so both calls give the same one.`;
  const isFresh = calleeOf(first) === "Symbol";
  return {
    replacements: callees.map((callee) => replace(callee, isFresh ? "Symbol.for" : "Symbol")),
    before: isFresh ? fresh : shared,
    after: isFresh ? shared : fresh,
  };
}

export const rule: Rule = {
  title: "Every symbol is unique",
  text: "`Symbol()` makes a new symbol each time, whatever its description. `Symbol.for` gives the same one for the same key.",
  link: mdn("Global_Objects/Symbol/for"),
  terms: ["symbol"],
  edits: [oneWay("program", "other-output", change, ['console.log(Symbol("id") === Symbol("id"));', "Symbol.for"])],
};
