import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { addressed, staticType } from "../../lookups/static-types.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { isFreeIn } from "../../lookups/variable-uses.ts";
import { assignedIn, statementOf, typeOf, underlying } from "../../names.ts";

function inPlace(place: SyntaxNode, element: SyntaxNode): string {
  return `\`${element.text}\` is a struct stored in a map, so \`${place.text}\` can't be assigned on its own.`;
}

function copyOut({ place, element }: Captures, { root, faults }: Subject): Change | undefined {
  const statement = statementOf(place);
  if (!place || !element || !statement || !isBlamed(place, faults) || !isFreeIn(root, "entry")) return undefined;
  if (!assignedIn(statement).some(({ id }) => id === place.id)) return undefined;
  return {
    replacements: [
      insertBefore(statement, `entry := ${element.text}\n`),
      replace(element, "entry"),
      insertAfter(statement, `\n${element.text} = entry`),
    ],
    before: inPlace(place, element),
    after: `The field is set on the variable \`entry\`, and \`${element.text}\` is then assigned as a whole, which a map allows.`,
  };
}

function toValues({ place, element }: Captures, { root }: Subject): Change | undefined {
  const map = field(element, "operand");
  const pointer = kindOf(map) === "map" ? field(underlying(typeOf(map)), "value") : undefined;
  if (!place || !element || !map || pointer?.type !== "pointer_type") return undefined;
  if (!assignedIn(root).some(({ id }) => id === place.id)) return undefined;
  const addresses = root
    .descendantsOfType("unary_expression")
    .filter((each) => addressed(each) && staticType(each) === pointer.text);
  const pointers = root.descendantsOfType("pointer_type").filter(({ parent }) => parent?.text === pointer.parent?.text);
  return {
    replacements: [...pointers, ...addresses].flatMap(({ firstChild }) => (firstChild ? remove(firstChild) : [])),
    before: `\`${map.text}\` holds pointers, so \`${place.text}\` is a field of the struct pointed to, and can be assigned.`,
    after: inPlace(place, element),
  };
}

const query = "(selector_expression operand: (index_expression) @element) @place";

function moved(element: string): string {
  return `type point struct{ x int }\nm := map[string]${element}{"a": {1}}\nm["a"].x = 2\nfmt.Println(m["a"].x)`;
}

export const rule: Rule = {
  title: "A map element's field can't be assigned",
  text: "Unlike a slice's elements, a map's are not addressable, so one can be replaced only as a whole. Copy the struct out, change it and store it back, or keep pointers in the map.",
  link: "https://go.dev/ref/spec#Assignment_statements",
  terms: ["addressab", "map element", "struct field"],
  error: { codes: ["UnaddressableFieldAssign"] },
  edits: [
    { query, expects: "compiles", change: copyOut, example: { code: moved("point"), becomes: "entry.x = 2" } },
    { query, expects: "fails", change: toValues, example: { code: moved("*point"), becomes: "]point{" } },
  ],
};
