import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides, isShown } from "../../lookups/shown.ts";
import { kindOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "A bool is an int",
  text: "`bool` is a subclass of `int`, with `True` equal to 1 and `False` to 0. So `isinstance` takes a bool for an int.",
  link: "https://docs.python.org/3/library/stdtypes.html#boolean-type-bool",
  terms: ["bool", "subclass"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (_) @value . (identifier) @type .)) @it",
      ["print(isinstance(True, int))", "type(True) is int"],
      ({ it, value, type }) =>
        calleeOf(it) === "isinstance" && type.text === "int" && kindOf(value) === "bool" && decides(it)
          ? avoiding([replace(it, `type(${value.text}) is int`)], {
              trapped: `${q(value)} is a \`bool\`, which is a subclass of \`int\`, and \`isinstance\` accepts subclasses.`,
              safe: `The exact type of ${q(value)} is \`bool\`. That is a subclass of \`int\`, but not \`int\` itself.`,
            })
          : undefined,
    ),
    edit(
      "other-output",
      '(binary_operator left: (_) @left operator: "+" @operator right: (_) @right) @it',
      ["print(True + True)", "True | True"],
      ({ it, left, operator, right }) =>
        [left, right].every((each) => kindOf(each) === "bool") && isShown(it)
          ? avoiding([replace(operator, "|")], {
              trapped: `In ${q(it)}, \`True\` counts as 1 and \`False\` as 0, and the sum is an int.`,
              safe: "`|` on two bools gives a bool, though arithmetic on them would give an int.",
            })
          : undefined,
    ),
  ],
};
