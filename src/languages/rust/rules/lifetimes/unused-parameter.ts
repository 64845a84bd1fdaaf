import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { TYPE_ITEMS } from "../../lookups/derive-lists.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { unlisting } from "../../lookups/lifetime-marks.ts";

export const rule: Rule = {
  title: "A type must use its parameters",
  text: "Angle brackets after a struct's or enum's name declare new lifetime or type parameters, and each must appear in a field. `PhantomData` counts as a use.",
  link: "https://doc.rust-lang.org/error_codes/E0392.html",
  terms: ["PhantomData", "never used", "unused lifetime", "E0392"],
  error: { codes: ["E0392"] },
  edits: [
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change({ name, item }, { faults }): Change | undefined {
        const idle = field(item, "type_parameters")?.namedChildren.find((each) =>
          faults.some(({ message }) => message.includes(quoted(each))),
        );
        if (!name || !idle) return undefined;
        const before = `${quoted(name)} declares ${quoted(idle)}, but no field uses it.`;
        const opening =
          field(item, "body")?.type === "field_declaration_list" ? field(item, "body")?.firstChild : undefined;
        const isBuilt = name.tree.rootNode.descendantsOfType("struct_expression").length > 0;
        if (!opening || isBuilt)
          return {
            replacements: [unlisting(idle)],
            before,
            after: `${quoted(name)} declares no parameter that its fields leave unused.`,
          };
        const marker = `PhantomData<${idle.text.startsWith("'") ? `&${idle.text} ()` : idle.text}>`;
        return {
          replacements: [insertAfter(opening, `\nmarker: std::marker::${marker},`)],
          before,
          after: `${quoted(marker)} stores nothing, but counts as a use of ${quoted(idle)} in a field of ${quoted(name)}.`,
        };
      },
      example: { code: "struct Note<'a> { text: String }", becomes: "PhantomData<&'a ()>" },
    },
  ],
};
