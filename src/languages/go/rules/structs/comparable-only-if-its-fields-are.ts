import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { fieldsOf } from "../../lookups/members.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { shapeOfValue, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";

function addSlice({ left }: Captures, { root }: Subject): Change | undefined {
  const type = staticType(left);
  const fields = fieldsOf(root, type);
  const last = fields.at(-1);
  if (!last || shapeOfValue(left) !== "struct" || fields.some(({ name }) => name === "tags")) return undefined;
  const unkeyed = root
    .descendantsOfType("composite_literal")
    .filter((literal) => field(literal, "type")?.text === type)
    .flatMap((literal) => field(literal, "body")?.lastNamedChild ?? [])
    .filter((element) => element.type === "literal_element");
  const blanks = fields.some(({ name }) => name === "_") ? " Blank `_` fields are left out of the comparison." : "";
  return breaking(
    [insertAfter(last.node, "\ntags []string"), ...unkeyed.map((element) => insertAfter(element, ", nil"))],
    {
      sound: `Every field of ${quoted(type)} is comparable, so its values can be compared, field by field.${blanks}`,
      broken: `${quoted(type)} has the slice field \`tags\`, so its values can't be compared, even while that field is nil.`,
    },
  );
}

function deepen(fault: Fault, root: SyntaxNode): Mend | undefined {
  const [, spelling, part, element] =
    /^invalid operation: (.+) \((?:struct containing (.+)|\[\d+\](.+)) cannot be compared/.exec(fault.message) ?? [];
  const comparison = blamed(root, fault, spelling);
  const [left, right] = [field(comparison, "left"), field(comparison, "right")];
  if (!comparison || !left || !right) return undefined;
  const not = field(comparison, "operator")?.text === "!=" ? "!" : "";
  return {
    replacements: [replace(comparison, `${not}reflect.DeepEqual(${left.text}, ${right.text})`)],
    sound: `\`reflect.DeepEqual\` takes any two values, so the ${element ? "element" : "field of"} type ${quoted(part ?? element)} is no obstacle.`,
    broken: element
      ? `${quoted(left)} is an array of ${quoted(element)}, which is not comparable, so the array is not either.`
      : `${quoted(left)} has a field of type ${quoted(part)}, which is not comparable, so the struct is not either.`,
  };
}

export const rule: Rule = {
  title: "A struct or an array is comparable only if its parts are",
  text: "`==` compares structs field by field and arrays element by element, so each must be comparable. One slice, map or function among them rules it out.",
  link: "https://go.dev/ref/spec#Comparison_operators",
  terms: ["comparab", "incomparab", "compare struct", "comparing struct", "DeepEqual"],
  error: { codes: ["UndefinedOp"], message: /cannot be compared/ },
  edits: [
    {
      query: `(binary_expression left: (_) @left operator: ["==" "!="])`,
      expects: "fails",
      change: addSlice,
      example: { code: "type box struct{ n int }\nfmt.Println(box{1} == box{1})", becomes: "tags []string" },
    },
    mendingEdit(
      { code: "type box struct{ sizes []int }\nvar a, b box\nfmt.Println(a == b)", becomes: "reflect.DeepEqual(a, b)" },
      deepen,
    ),
  ],
};
