import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { argumentsOf, kindOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function sides(owner: SyntaxNode, key: SyntaxNode, fallback = "None"): Sides {
  return {
    trapped: `${q(owner)} has no key ${q(key)}, and looking a missing key up with brackets raises.`,
    safe: `${q(owner)} has no key ${q(key)}, and for a missing key \`get\` gives ${q(fallback)} and does not raise.`,
  };
}

export const rule: Rule = {
  title: "A missing key raises, unless you use `get`",
  text: "On a plain dict, `d[key]` raises `KeyError` if the key is missing. `d.get(key)` gives `None` then, or its second argument, and stores nothing.",
  link: "https://docs.python.org/3/library/stdtypes.html#dict.get",
  terms: ["KeyError", "get(", "missing"],
  panic: /^KeyError/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(subscript value: (_) @owner subscript: (_) @key) @it",
      ['ages = {"a": 1}\nprint(ages["b"])', 'ages.get("b")'],
      ({ it, owner, key }) =>
        kindOf(owner) === "dict" && isShown(it)
          ? avoiding([replace(it, `${owner.text}.get(${key.text})`)], sides(owner, key))
          : undefined,
    ),
    edit(
      "panics",
      "(call function: (attribute object: (_) @owner) arguments: (_ . (_) @key)) @it",
      ['ages = {"a": 1}\nprint(ages.get("b"))', 'ages["b"]'],
      ({ it, owner, key }) =>
        calleeOf(it) === "get" && kindOf(owner) === "dict" && isShown(it)
          ? springing([replace(it, `${owner.text}[${key.text}]`)], sides(owner, key, argumentsOf(it)[1]?.text))
          : undefined,
    ),
  ],
};
