import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { wrap } from "../../../javascript/lookups/edits.ts";
import { originOf } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names }: Complaint): Change | undefined {
  const callee = field(node, "function");
  const type = names.find((name) => name.startsWith("Promise<"));
  if (!callee || !hasKeyword(originOf(callee), "async") || node.parent?.type === "await_expression") return undefined;
  return {
    replacements: wrap(node, "(await "),
    before: `${quoted(callee)} is async, so ${quoted(node)} is a ${quoted(type)}, and not the value inside it.`,
    after: `\`await\` unwraps the ${quoted(type)} that ${quoted(node)} gives.`,
  };
}

export const rule: Rule = {
  title: "An async function gives a promise",
  text: "Whatever an async function returns is wrapped in a `Promise`, which has to be awaited.",
  link: handbook("2/everyday-types.html#functions-which-return-promises"),
  terms: ["await", "promise"],
  error: { codes: ["TS2322", "TS2339", "TS2345"], message: /(^TS\d+: (Argument of t|T)|exist on t)ype 'Promise</ },
  edits: [mending("call_expression", change, ["const load = async () => 1;\nconst n: number = load();", "await load"])],
};
