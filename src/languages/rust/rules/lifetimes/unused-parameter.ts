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
        return {
          replacements: [unlisting(idle)],
          before: `${quoted(name)} declares ${quoted(idle)}, but no field uses it.`,
          after: `${quoted(name)} declares no parameter that its fields leave unused.`,
        };
      },
      example: { code: "struct Note<'a> { text: String }", becomes: "struct Note {" },
    },
  ],
};
