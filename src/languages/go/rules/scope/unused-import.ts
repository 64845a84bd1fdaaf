import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";

function toBlank({ program }: Captures, { faults }: Subject): Change | undefined {
  const specs = program?.descendantsOfType("import_spec").filter((spec) => isBlamed(spec, faults)) ?? [];
  if (specs.length === 0 || specs.length !== faults.length) return undefined;
  const paths = new Intl.ListFormat("en-GB").format(specs.map((spec) => `\`${field(spec, "path")?.text}\``));
  const isOne = specs.length === 1;
  return {
    replacements: specs.map((spec) => replace(spec, `_ ${field(spec, "path")?.text}`)),
    before: `${paths} ${isOne ? "is" : "are"} imported, but nothing from ${isOne ? "it" : "them"} is used.`,
    after: `${paths} ${isOne ? "is" : "are each"} imported as \`_\`, only for its initialisation, which needs no use.`,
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
      query: "(source_file) @program",
      expects: "compiles",
      change: toBlank,
      example: { code: 'import . "os"\nfmt.Println(1)', becomes: '_ "os"' },
    },
  ],
};
