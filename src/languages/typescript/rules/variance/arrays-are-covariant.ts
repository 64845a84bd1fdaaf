import { oneWay } from "../../../javascript/lookups/edits.ts";
import { mutationsOf } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf } from "../../lookups/declarations.ts";
import { handbook } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [name, type, value] = [field(node, "name"), annotationOf(node), field(node, "value")];
  const own = annotationOf(bindingOf(value)?.owner);
  const write = name && mutationsOf(root, name.text).find(({ target }) => target.type === "identifier");
  if (!write || !value || type?.type !== "array_type" || own?.type !== "array_type" || own.text === type.text)
    return undefined;
  return {
    replacements: [replace(value, `[...${value.text}]`)],
    before: `A ${quoted(own)} may be assigned to a ${quoted(type)}, so this compiles. But it is one array, so ${quoted(write.node)} puts something in ${quoted(value)} that its type does not allow.`,
    after: `${quoted(name)} is a copy, so ${quoted(write.node)} leaves ${quoted(value)} with only what its type allows.`,
  };
}

export const rule: Rule = {
  title: "Arrays are covariant, which is unsound",
  text: "An array of a narrower type fits an array of a wider one, although a write through the wider type can then break the narrower.",
  link: handbook("type-compatibility.html#a-note-on-soundness"),
  terms: ["covarian", "unsound"],
  panic: /TypeError/,
  sharesPanic: true,
  edits: [
    oneWay("variable_declarator", "runs", change, [
      "const words: string[] = [];\nconst all: unknown[] = words;\nall.push(1);\nwords.forEach((word) => word.trim());",
      "[...words]",
    ]),
  ],
};
