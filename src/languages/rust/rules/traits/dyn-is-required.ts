import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A trait is not a type",
  text: "Since edition 2021, a trait's bare name can't stand for a type. Write `dyn Trait` for a trait object, or `impl Trait` for one concrete type.",
  link: "https://doc.rust-lang.org/error_codes/E0782.html",
  terms: ["dyn", "trait object"],
  error: { codes: ["E0782"] },
  example: "trait Toy {}\nfn play(_: &Toy) {}",
  edits: [
    {
      query:
        "[(reference_type type: (type_identifier) @trait) (type_arguments (type_identifier) @trait) (parameter type: (type_identifier) @trait) (function_item return_type: (type_identifier) @trait)]",
      expects: "compiles",
      change({ trait }, { faults }): Change | undefined {
        if (!trait || !faultAt(trait, faults)) return undefined;
        const isBare = ["parameter", "function_item"].includes(trait.parent?.type ?? "");
        const [keyword, meaning] = isBare
          ? ["impl", "one concrete type that implements the trait"]
          : ["dyn", "a trait object, which is a type"];
        return {
          replacements: [insertBefore(trait, `${keyword} `)],
          before: `${quoted(trait)} is a trait, and it stands where a type is needed with neither \`dyn\` nor \`impl\` before it.`,
          after: `${quoted(`${keyword} ${trait.text}`)} stands for ${meaning}.`,
        };
      },
      example: { code: "trait Toy {}\nfn play(_: &Toy) {}", becomes: "&dyn Toy" },
    },
  ],
};
