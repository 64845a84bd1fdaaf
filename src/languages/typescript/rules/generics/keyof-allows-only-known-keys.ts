import { argumentsOf, callAround } from "../../../javascript/lookups/calls.ts";
import { originOf } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [given, wanted = ""] }: Complaint): Change | undefined {
  const call = callAround(node);
  const [object] = argumentsOf(call);
  const source = object && originOf(object);
  const key = source?.type === "object" ? field(source.firstNamedChild, "key")?.text : undefined;
  if (node.text !== given || !key) return undefined;
  return {
    replacements: [replace(node, JSON.stringify(key.replaceAll('"', "")))],
    before: `The key's type is limited by \`keyof\` to the keys of ${quoted(object)}, which are ${quoted(wanted)}, and ${quoted(node)} is not among them.`,
    after: `${quoted(key)} is a key of ${quoted(object)}, so it fits the \`keyof\` constraint.`,
  };
}

export const rule: Rule = {
  title: "`keyof` allows only an object's known keys",
  text: "`keyof T` is the union of the names of the properties of `T`.",
  link: handbook("2/generics.html#using-type-parameters-in-generic-constraints"),
  terms: ["keyof"],
  error: {
    codes: ["TS2345"],
    message: /Argument of type '"/,
    where: (root) => nodesOf(root, "constraint").some(({ text }) => text.includes("keyof")),
  },
  edits: [
    mending("string", change, [
      'const get = <T, K extends keyof T>(from: T, key: K) => from[key];\nget({ ink: 1 }, "cap");',
      '"ink"',
    ]),
  ],
};
