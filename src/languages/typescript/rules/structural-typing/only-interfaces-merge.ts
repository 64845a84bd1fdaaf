import { oneWay } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName } from "../../lookups/declarations.ts";
import { handbook } from "../../lookups/errors.ts";

function change(root: SyntaxNode): Change | undefined {
  const all = nodesOf(root, "interface_declaration", "type_alias_declaration");
  const pair = all.filter((each) =>
    all.some((other) => other.id !== each.id && declaredName(other) === declaredName(each)),
  );
  const bodies = pair.map((each) => field(each, "body") ?? field(each, "value"));
  if (pair.length !== 2 || pair[0]?.type !== pair[1]?.type || bodies.some((body) => !body?.text.startsWith("{")))
    return undefined;
  const name = declaredName(pair[0]);
  const merges = `The two declarations of the interface ${quoted(name)} merge into one, which has the members of both.`;
  const clashes = `${quoted(name)} is a type alias, which can't be declared again or reopened.`;
  const isInterface = pair[0]?.type === "interface_declaration";
  return {
    replacements: pair.map((each, index) =>
      replace(each, `${isInterface ? `type ${name} =` : `interface ${name}`} ${bodies[index]?.text}`),
    ),
    before: isInterface ? merges : clashes,
    after: isInterface ? clashes : merges,
  };
}

export const rule: Rule = {
  title: "Interfaces merge, and aliases do not",
  text: "Two interfaces of one name in a scope become one. Two type aliases of one name are an error.",
  link: handbook("declaration-merging.html#merging-interfaces"),
  terms: ["merg", "open ended", "open-ended", "re-open", "reopen"],
  error: {
    codes: ["TS2300"],
    where: (root, { message }) =>
      nodesOf(root, "type_alias_declaration").some((each) => message.includes(`'${declaredName(each)}'`)),
  },
  edits: [
    oneWay("program", "fails", change, ["interface Pen { ink: number }\ninterface Pen { cap: number }", "type Pen"]),
    oneWay("program", "compiles", change, [
      "type Pen = { ink: number };\ntype Pen = { cap: number };",
      "interface Pen",
    ]),
  ],
};
