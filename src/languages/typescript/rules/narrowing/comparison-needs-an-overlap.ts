import { wrap } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingAt } from "../../../javascript/names.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [one, other] }: Complaint): Change | undefined {
  const left = field(node, "left");
  if (!left || !/^[=!]==?$/.test(field(node, "operator")?.text ?? "")) return undefined;
  const areEnums = [one, other].every(
    (name) => bindingAt(name?.split(".")[0] ?? "", node)?.kind === "enum_declaration",
  );
  const why =
    areEnums && one?.split(".")[0] !== other?.split(".")[0]
      ? "Two enums have no member in common, even where their values agree"
      : "To the compiler no value has both";
  return {
    replacements: wrap(left, "(", " as unknown)"),
    before: `At that line the two sides of ${quoted(node)} have the types ${quoted(one)} and ${quoted(other)}. ${why}, so the comparison is taken for a mistake.`,
    after: `An \`unknown\` could be anything, so it may be compared with ${quoted(field(node, "right"))}. With its own type, ${quoted(one)}, it could not.`,
  };
}

export const rule: Rule = {
  title: "A comparison needs types that overlap",
  text: "`==` and `===` are errors where the types of the two sides, after narrowing, have no value in common. A comparison with `null` or `undefined` is always allowed.",
  link: handbook("2/narrowing.html#equality-narrowing"),
  terms: ["overlap", "compar"],
  error: { codes: ["TS2367"] },
  edits: [mending("binary_expression", change, ['const size = "s";\nconsole.log(size === "m");', "as unknown"])],
};
