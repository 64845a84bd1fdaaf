import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { breaking, quoted } from "../../lookups/two-sides.ts";

function dropType({ statement, name, type }: Captures): Change | undefined {
  if (!statement || !name || statement.parent?.type !== "statement_list") return undefined;
  return breaking([replace(statement, `${name.text} := nil`)], {
    sound: `${quoted(name)} is declared as ${quoted(type)}, which gives \`nil\` its type.`,
    broken: `${quoted(name)} would take its type from \`nil\`, which has none.`,
  });
}

export const rule: Rule = {
  title: "nil has no type of its own",
  text: "`nil` takes its type from where it is used, and has no default. So it can't give a variable its type, or be compared with another bare `nil`.",
  link: "https://go.dev/ref/spec#Variable_declarations",
  terms: ["untyped nil", "default type"],
  error: { codes: ["UntypedNilUse", "UndefinedOp"], message: /untyped nil/ },
  edits: [
    {
      query:
        "(var_declaration (var_spec name: (_) @name type: (_) @type value: (expression_list . (nil) .))) @statement",
      expects: "fails",
      change: dropType,
      example: { code: "var p *int = nil\nfmt.Println(p)", becomes: "p := nil" },
    },
  ],
};
