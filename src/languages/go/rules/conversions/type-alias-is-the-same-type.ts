import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { mismatchOf, whereTypes } from "../../lookups/mismatches.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { definitionOf, differOnlyInName } from "../../lookups/type-definitions.ts";

function sides(name: SyntaxNode, type: SyntaxNode): Sides {
  return {
    sound: `${quoted(name)} is an alias, just another name for ${quoted(type)}, so nothing needs converting.`,
    broken: `${quoted(name)} is declared without \`=\`, so it is a new type, which does not mix with other named types unless converted.`,
  };
}

function toAlias(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { has, wants } = mismatchOf(fault) ?? {};
  const specs = [wants, has].flatMap((type) => definitionOf(root, type) ?? []);
  const spec = specs.find((each) => [has, wants].includes(field(each, "type")?.text));
  const [name, type] = [field(spec, "name"), field(spec, "type")];
  return name && type && { replacements: [insertBefore(type, "= ")], ...sides(name, type) };
}

function meters(sign: string): string {
  return `type meters ${sign} int\nn := 2\nvar m meters = n\nfmt.Println(m)`;
}

export const rule: Rule = {
  title: "An alias is the same type, and a definition is not",
  text: "`type A B` makes a new type, so mixing it with another named concrete type, such as `int`, needs a conversion. `type A = B` makes only another name for `B`.",
  link: "https://go.dev/ref/spec#Alias_declarations",
  terms: ["alias"],
  error: { codes: ["IncompatibleAssign", "MismatchedTypes"], where: whereTypes(differOnlyInName) },
  edits: [
    {
      query: "(type_alias name: (_) @name type: (_) @type !type_parameters) @alias",
      expects: "fails",
      change: ({ alias, name, type }) =>
        alias && name && type && breaking([replace(alias, `${name.text} ${type.text}`)], sides(name, type)),
      example: { code: meters("="), becomes: "type meters int" },
    },
    mendingEdit({ code: meters(""), becomes: "meters = int" }, toAlias),
  ],
};
