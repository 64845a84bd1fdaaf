import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf } from "../../../javascript/names.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [wide, wanted] }: Complaint): Change | undefined {
  const owner = bindingOf(node)?.owner;
  const [keyword, value] = [owner?.parent?.firstChild, field(owner, "value")];
  if (
    !keyword ||
    !value ||
    annotationOf(owner) ||
    owner?.type !== "variable_declarator" ||
    field(owner, "name")?.id === node.id
  )
    return undefined;
  if (/^(string|number)$/.test(value.type) && keyword.text !== "const") {
    return {
      replacements: [replace(keyword, "const")],
      before: `${quoted(node)} could be assigned again, so its type is widened to ${quoted(wide)}, which does not fit ${quoted(wanted)}.`,
      after: `A \`const\` can't change, so ${quoted(node)} keeps the literal type ${quoted(value)}, which fits ${quoted(wanted)}.`,
    };
  }
  if (value.type !== "object") return undefined;
  return {
    replacements: [insertAfter(value, " as const")],
    before: `The properties of ${quoted(node)} could be assigned again, even if the variable is a \`const\`. So their types are widened from the literals to \`string\` or \`number\`, which is too wide here.`,
    after: `\`as const\` keeps each property of ${quoted(node)} at its literal type, which fits.`,
  };
}

export const rule: Rule = {
  title: "A literal widens where it could change",
  text: "A `let` or a property that starts as a literal is inferred as `string` or `number`. A `const`, or `as const`, keeps the literal type.",
  link: handbook("2/everyday-types.html#literal-inference"),
  terms: ["widen", "literal", "as const"],
  error: {
    codes: ["TS2322", "TS2345"],
    message: /[Tt]ype '(string|number)' is not assignable to (parameter of )?type '(["\d]|[A-Z]\w+'\.$)/m,
  },
  edits: [mending("identifier", change, ['let size = "s";\nconst chosen: "s" | "m" = size;', "const size"])],
};
