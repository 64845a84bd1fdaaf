import type { Change, Rule } from "../../../rules/rule.ts";
import { derivedBy, TYPE_ITEMS, withoutDerive } from "../../lookups/derive-lists.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "Copy needs every field to be Copy",
  text: "A type can be `Copy` only if all its fields are. Copying the bits of a `String`, a `Vec` or a `&mut` would duplicate something that must be unique.",
  link: "https://doc.rust-lang.org/error_codes/E0204.html",
  terms: ["Copy", "E0204"],
  error: { codes: ["E0204"] },
  edits: [
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change({ name, item }): Change | undefined {
        if (!name || !item || !derivedBy(item).includes("Copy")) return undefined;
        return {
          replacements: [withoutDerive(item, "Copy")],
          before: `${quoted(name)} derives \`Copy\`, but has a field that is not \`Copy\`.`,
          after: `${quoted(name)} does not derive \`Copy\`, so its fields need not be \`Copy\`.`,
        };
      },
      example: { code: "#[derive(Clone, Copy)]\nstruct Note(String);", becomes: "derive(Clone)" },
    },
  ],
};
