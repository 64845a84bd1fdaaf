import { acrossSides, oneWay, wordAt } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName } from "../../lookups/declarations.ts";
import { handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const spot = wordAt(node, "any", "unknown");
  const name = declaredName(node.parent?.parent ?? undefined);
  if (
    !spot ||
    node.parent?.type !== "type_annotation" ||
    !/^(variable_declarator|required_parameter)$/.test(node.parent.parent?.type ?? "")
  )
    return undefined;
  return acrossSides({
    ...spot,
    first: `${quoted(name)} is \`any\`, which turns checking off: it may be used in any way, and passed for nearly any type, whatever it really holds.`,
    second: `${quoted(name)} is \`unknown\`. Anything may be put in it, but until it is narrowed it can't be used, or passed for a more specific type.`,
  });
}

function inCatch(node: SyntaxNode): Change | undefined {
  const name = field(node, "parameter");
  if (!name || field(node, "type")) return undefined;
  return {
    replacements: [insertAfter(name, ": any")],
    before: `Anything can be thrown, so in strict mode the caught ${quoted(name)} is \`unknown\`, and has to be narrowed before it is used.`,
    after: `${quoted(name)} is declared \`any\`, so its use is not checked. Left alone, it would be \`unknown\`.`,
  };
}

const code = (type: string): string => `function size(data: ${type}) {\n  return data.length;\n}`;

export const rule: Rule = {
  title: "`unknown` must be narrowed, and `any` is not checked",
  text: "Both accept every value. An `unknown` allows almost nothing until a check narrows it, while an `any` allows everything.",
  link: handbook("2/functions.html#unknown"),
  terms: ["unknown", "`any`"],
  error: {
    codes: ["TS18046", "TS2571", "TS2322", "TS2345"],
    message: /^TS\d+: (.* is of type 'unknown'|(Argument of t|T)ype 'unknown')/,
  },
  edits: [
    oneWay("predefined_type", "fails", (node) => (node.text === "any" ? change(node) : undefined), [
      code("any"),
      "unknown",
    ]),
    oneWay("predefined_type", "compiles", (node) => (node.text === "unknown" ? change(node) : undefined), [
      code("unknown"),
      "any",
    ]),
    mending("catch_clause", inCatch, ["try {} catch (error) { console.log(error.name); }", "error: any"]),
  ],
};
