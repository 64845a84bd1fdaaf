import type { Fault } from "../../../language.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";

function addComma({ line }: Fault, root: SyntaxNode): Mend | undefined {
  const last = root
    .descendantsOfType(["literal_value", "argument_list"])
    .flatMap((list) => (list.endPosition.row >= line && list.lastNamedChild) || [])
    .find((item) => item.endPosition.row + 1 === line);
  if (!last) return undefined;
  return {
    replacements: [insertAfter(last, ",")],
    sound: `A comma follows the last item, ${quoted(last)}, so no semicolon is put in before the closing bracket.`,
    broken: `${quoted(last)} ends its line with no comma, so a semicolon is put in there, inside the list.`,
  };
}

export const rule: Rule = {
  title: "A list that is split over lines needs its last comma",
  text: "A semicolon is put in at the end of any line that ends in a name, a literal or a closing bracket. So where a list's closing bracket is on the next line, the last item needs a comma too.",
  link: "https://go.dev/ref/spec#Semicolons",
  terms: ["trailing comma", "missing comma", "semicolon"],
  error: { codes: [""], message: /^syntax error: unexpected newline in .*possibly missing comma/ },
  example: "sizes := []int{\n1,\n2\n}\nfmt.Println(sizes)",
  edits: [mendingEdit({ code: "sizes := []int{\n1,\n2\n}\nfmt.Println(sizes)", becomes: "2,\n" }, addComma)],
};
