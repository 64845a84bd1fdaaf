import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names }: Complaint): Change | undefined {
  const [object, index] = [field(node, "object"), field(node, "index")];
  if (object?.type !== "identifier" || index?.type !== "identifier" || !names.includes("string")) return undefined;
  return {
    replacements: [insertAfter(index, ` as keyof typeof ${object.text}`)],
    before: `${quoted(index)} has the type \`string\`, so it could be any string, and the type of ${quoted(object)} has only certain keys and no index signature.`,
    after: `The assertion narrows ${quoted(index)} from \`string\` to the keys of ${quoted(object)}, so the compiler takes it on trust that the key is there.`,
  };
}

export const rule: Rule = {
  title: "A `string` can't index an object with fixed keys",
  text: "Without an index signature, an object can be indexed only by its known keys. `Object.keys` and `for...in` give plain strings, since the object may have more keys than its type names.",
  link: handbook("2/objects.html#index-signatures"),
  terms: ["index signature", "keyof"],
  error: { codes: ["TS7053"] },
  edits: [
    mending("subscript_expression", change, [
      "const pen = { ink: 1 };\nfor (const key of Object.keys(pen)) pen[key];",
      "keyof",
    ]),
  ],
};
