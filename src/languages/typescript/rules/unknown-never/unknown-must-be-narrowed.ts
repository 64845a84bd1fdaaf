import { callAround, isPrinted } from "../../../javascript/lookups/calls.ts";
import { acrossSides, isBlamed, oneWay, wordAt } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, usesOf } from "../../../javascript/names.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, isUnderCheck, targetOf } from "../../lookups/declarations.ts";
import { handbook, mending } from "../../lookups/errors.ts";

/** The code around a use that needs to know the value's type. */
function demandOn(use: SyntaxNode): SyntaxNode | undefined {
  const { parent } = use;
  if (!parent || isPrinted(use)) return undefined;
  const isOperand = /^([-+*/%<>]|[<>]=|\*\*|\+\+|--)$/.test(field(parent, "operator")?.text ?? "");
  if (
    isOperand ||
    [field(parent, "object"), field(parent, "function"), field(parent, "constructor")].some(
      (each) => each?.id === use.id,
    )
  )
    return parent;
  const type = annotationOf(targetOf(use))?.text;
  return type && type !== "any" && type !== "unknown" ? (callAround(use) ?? parent) : undefined;
}

function change(node: SyntaxNode, subject: Subject): Change | undefined {
  const spot = wordAt(node, "any", "unknown");
  const owner = node.parent?.type === "type_annotation" ? node.parent.parent : undefined;
  const binding = bindingOf(field(owner, "name") ?? field(owner, "pattern"));
  if (!spot || !binding || !/^(variable_declarator|required_parameter)$/.test(owner?.type ?? "")) return undefined;
  const use = usesOf(binding).find(
    (each) => demandOn(each) && (spot.isFirst ? !isUnderCheck(each) : isBlamed(each, subject)),
  );
  if (!use || isUnderCheck(use)) return undefined;
  const [name, demand] = [quoted(binding.name), quoted(demandOn(use))];
  return acrossSides({
    ...spot,
    first: `${name} is \`any\`, which turns checking off, so ${demand} is allowed whatever it really holds.`,
    second: `${name} is \`unknown\`, so it could hold anything. No check has narrowed it, so ${demand} is refused.`,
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
  text: "`unknown` and `any` both accept every value. An `unknown` allows almost nothing until a check narrows it, while the uses of an `any` are not checked.",
  link: handbook("2/functions.html#unknown"),
  terms: ["unknown", "`any`"],
  error: {
    codes: ["TS18046", "TS2571", "TS2322", "TS2345"],
    message: /^TS\d+: (.* is of type 'unknown'|(Argument of t|T)ype 'unknown')/,
  },
  edits: [
    oneWay("predefined_type", "fails", (node, subject) => (node.text === "any" ? change(node, subject) : undefined), [
      code("any"),
      "unknown",
    ]),
    oneWay(
      "predefined_type",
      "compiles",
      (node, subject) => (node.text === "unknown" ? change(node, subject) : undefined),
      [code("unknown"), "any"],
    ),
    mending("catch_clause", inCatch, ["try {} catch (error) { console.log(error.name); }", "error: any"]),
  ],
};
