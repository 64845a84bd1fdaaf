import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isAfter } from "../../lookups/values.ts";
import { bindingsIn, variablesIn } from "../../names.ts";

export const rule: Rule = {
  title: "A bare name in a `case` matches anything",
  text: "A plain name in a pattern is not looked up. It matches any value and is assigned it. To compare with a variable, use a guard or a dotted name.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#capture-patterns",
  terms: ["capture", "match"],
  edits: [
    edit(
      "other-output",
      "(case_clause (case_pattern (dotted_name . (identifier) @name .)) !guard) @it",
      ["OK = 200\nmatch 404:\n    case OK:\n        print(1)\nprint(OK)", "if value == OK"],
      ({ it, name, root }) => {
        const earlier = bindingsIn(root, name.text).find(
          (each) => isAfter(it, each) && each.parent?.type === "assignment",
        );
        if (!earlier || variablesIn(root, "value").length > 0) return undefined;
        return avoiding([replace(name, `value if value == ${name.text}`)], {
          trapped: `${q(`case ${name.text}`)} compares nothing. It matches whatever the subject is, and assigns that to ${q(name)}.`,
          safe: `The guard really compares the subject with ${q(name)}, so this case is taken only if they are equal, and ${q(name)} keeps its value.`,
        });
      },
    ),
  ],
};
