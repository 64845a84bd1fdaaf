import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf } from "../../../javascript/names.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [key] }: Complaint): Change | undefined {
  const object = field(node, "object");
  const owner = bindingOf(object)?.owner;
  const [name, value] = [field(owner, "name"), field(owner, "value")];
  if (field(node, "property")?.text !== key || !name || value?.type !== "object" || annotationOf(owner))
    return undefined;
  return {
    replacements: [insertAfter(name, ": Record<string, unknown>")],
    before: `The type of ${quoted(name)} is inferred from the literal that it starts as, which has no ${quoted(key)}. So that property can be neither read nor added.`,
    after: `\`Record<string, unknown>\` lets ${quoted(name)} have any string for a key, so ${quoted(key)} is allowed, though the literal lacks it.`,
  };
}

export const rule: Rule = {
  title: "An object's type is fixed where it is made",
  text: "With no annotation, a variable that starts as an object literal has just that literal's properties, and a later assignment can't add one.",
  link: handbook("migrating-from-javascript.html#sequentially-added-properties"),
  terms: ["infer", "does not exist"],
  error: { codes: ["TS2339"], message: /on type '\{[^|]*\}'\.$/ },
  edits: [mending("member_expression", change, ["const pen = {};\npen.ink = 1;", "Record"])],
};
