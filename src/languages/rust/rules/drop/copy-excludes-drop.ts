import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { derivedBy, withoutDerive } from "../../lookups/derive-lists.ts";
import { DROP_IMPL } from "../../lookups/destructors.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { implsOf } from "../../names.ts";

export const rule: Rule = {
  title: "Copy and Drop exclude each other",
  text: "A type can't implement both `Copy` and `Drop`: each silent copy would run the destructor again for the same resource.",
  link: "https://doc.rust-lang.org/error_codes/E0184.html",
  terms: ["Copy", "destructor", "E0184"],
  error: { codes: ["E0184"] },
  edits: [
    {
      query: DROP_IMPL,
      expects: "compiles",
      change({ type }, { root }): Change | undefined {
        const item = ownType(root, type?.text);
        if (!type || !item) return undefined;
        const replacements = derivedBy(item).includes("Copy")
          ? [withoutDerive(item, "Copy")]
          : implsOf(root, type.text, "Copy").map(remove);
        return {
          replacements,
          before: `${quoted(type)} is \`Copy\` and also implements \`Drop\`, which is refused whatever \`drop\` does.`,
          after: `${quoted(type)} is \`Clone\` but not \`Copy\`, so it may implement \`Drop\`: a clone is made explicitly, and is a value of its own to drop.`,
        };
      },
      example: {
        code: "#[derive(Clone, Copy)]\nstruct Tag(u8);\nimpl Drop for Tag {\nfn drop(&mut self) {}\n}\nfn main() {}",
        becomes: "derive(Clone)",
      },
    },
  ],
};
