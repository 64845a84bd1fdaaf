import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [callback] = methodCall(node, "map")?.values ?? [];
  if (!callback || !/^(Number\.)?parseInt$/.test(callback.text)) return undefined;
  return {
    replacements: [replace(callback, "(text) => parseInt(text, 10)")],
    before:
      "`map` passes each element's index too, and `parseInt` takes that for the base. Base 0 means decimal, base 1 is invalid, and from base 2 up only the digits below the base are read. With no digit to read, the result is `NaN`.",
    after:
      "The arrow function passes on only the element, with base 10, so the index that `map` also gives never reaches `parseInt`.",
  };
}

export const rule: Rule = {
  title: "`map` passes more than the element",
  text: "`map` calls its function with the element, its index and the array. A function with an optional second parameter gets the index for it.",
  link: mdn("Global_Objects/Array/map#using_parseint_with_map"),
  terms: ["parseInt", "radix"],
  edits: [oneWay("call_expression", "other-output", change, ['console.log(["8", "8"].map(parseInt));', "(text) =>"])],
};
