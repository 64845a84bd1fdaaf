import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { isSameType } from "../../lookups/type-definitions.ts";
import { declarationOf } from "../../names.ts";

function toBool({ call, name }: Captures): Change | undefined {
  const { type } = declarationOf(name) ?? {};
  const empty = type?.type === "array_type" ? field(type, "element") : type;
  if (calleeName(call) !== "unsafe.Sizeof" || !empty || !isSameType(empty.text, "struct{}")) return undefined;
  return {
    replacements: [replace(empty, "bool")],
    before: `A \`struct{}\` has nothing to store, so ${quoted(name)} takes no bytes.`,
    after: `Each \`bool\` in ${quoted(name)} takes a whole byte.`,
  };
}

export const rule: Rule = {
  title: "An empty struct has size zero",
  text: "A struct with no fields has size zero, and so has an array of them, however long. Even a `bool` takes a byte.",
  link: "https://go.dev/ref/spec#Size_and_alignment_guarantees",
  terms: ["Sizeof", "empty struct", "zero size", "zero bytes"],
  edits: [
    {
      query: "(call_expression arguments: (argument_list (identifier) @name)) @call",
      expects: "other-output",
      change: toBool,
      example: { code: "var marks [4]struct{}\nfmt.Println(unsafe.Sizeof(marks))", becomes: "[4]bool" },
    },
  ],
};
