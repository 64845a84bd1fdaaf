import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut } from "../../lookups/mutability.ts";
import { exchanging, holdsPointer } from "../../lookups/shared-pointers.ts";

export const rule: Rule = {
  title: "An Rc or Arc gives read-only access",
  text: "An `Rc` or `Arc` may have other owners, so it derefs only to `&`, even if it is declared `mut` and never cloned. Shared contents change through a `Cell`, `RefCell` or lock.",
  link: "https://doc.rust-lang.org/std/rc/index.html",
  terms: ["Rc", "Arc", "DerefMut", "interior mutab"],
  error: { codes: ["E0594", "E0596"], message: /data in an `(Rc|Arc)`/ },
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @name)",
      expects: "compiles",
      change({ name }, { root }): Change | undefined {
        const kind = (["Rc", "Arc"] as const).find((each) => holdsPointer(name, each));
        // With a clone in play, a `Box` would change what the program means.
        const clones = root.descendantsOfType(["identifier", "field_identifier"]).some(({ text }) => text === "clone");
        if (!name || !kind || clones) return undefined;
        return {
          replacements: [...exchanging(root, kind, "Box"), ...declaringMut(name)],
          before: `${quoted(name)} is an ${quoted(kind)}, so its contents can't be changed through it.`,
          after: `${quoted(name)} is a \`mut\` \`Box\`, the only owner of its contents, so they can be changed through it.`,
        };
      },
      example: {
        code: "use std::rc::Rc;\nfn main() {\nlet mut total = Rc::new(1);\n*total += 1;\n}",
        becomes: "Box::new",
      },
    },
  ],
};
