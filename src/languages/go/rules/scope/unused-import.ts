import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";

function toBlank({ spec, path }: Captures, { faults }: Subject): Change | undefined {
  if (!spec || !path || faults.length !== 1 || !isBlamed(spec, faults)) return undefined;
  return {
    replacements: [replace(spec, `_ ${path.text}`)],
    before: `\`${path.text}\` is imported, but nothing from it is used.`,
    after: `\`${path.text}\` is imported as \`_\`, only for its initialisation, so it needs no use.`,
  };
}

export const rule: Rule = {
  title: "An import must be used",
  text: "A file must use every package that it imports. Import one as `_` to run only its initialisation.",
  link: "https://go.dev/ref/spec#Import_declarations",
  terms: ["unused import", "imported and not used", "blank import"],
  error: { codes: ["UnusedImport"] },
  edits: [
    {
      query: "(import_spec path: (_) @path) @spec",
      expects: "compiles",
      change: toBlank,
      example: { code: 'import . "os"\nfmt.Println(1)', becomes: '_ "os"' },
    },
  ],
};
