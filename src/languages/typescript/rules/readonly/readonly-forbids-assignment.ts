import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { mutationsOf } from "../../../javascript/lookups/values.ts";
import { quoted, sentences } from "../../../javascript/lookups/wording.ts";
import { mentionsIn, nodesOf } from "../../../javascript/names.ts";
import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName, propertiesCalled } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { names: [key] }: Complaint): Change | undefined {
  const keyword = propertiesCalled(root, key)
    .map((each) => hasKeyword(each, "readonly"))
    .find(Boolean);
  const deep = mutationsOf(root, ...mentionsIn(root).map(({ text }) => text)).find(
    ({ target }) => field(target, "property")?.text === key,
  );
  if (!keyword) return undefined;
  const inClass = enclosing(keyword, "class_body") && keyword.parent?.type !== "property_signature";
  return {
    replacements: [
      keyword.parent?.type === "required_parameter" && !keyword.previousSibling
        ? replace(keyword, "public")
        : remove(keyword),
    ],
    before: sentences(
      `${quoted(key)} is \`readonly\`, so it can't be assigned ${inClass ? "outside its declaration and the constructor" : "through this type"}.`,
      deep && `${quoted(deep.node)} is allowed, since \`readonly\` does not reach inside the value.`,
    ),
    after: `${quoted(key)} is not \`readonly\`, so it can be assigned.`,
  };
}

function ofMapped(root: SyntaxNode, { names: [key] }: Complaint): Change | undefined {
  const mapped = nodesOf(root, "generic_type").find((each) => declaredName(each) === "Readonly");
  const fixed = nodesOf(root, "as_expression").find((each) => hasKeyword(each, "const"));
  const [whole, inner] = mapped
    ? [mapped, field(mapped, "type_arguments")?.firstNamedChild]
    : [fixed, fixed?.firstNamedChild];
  if (!whole || !inner) return undefined;
  const maker = mapped ? quoted(mapped) : "`as const`";
  return {
    replacements: [replace(whole, inner.text)],
    before: `${maker} makes every property \`readonly\`, so ${quoted(key)} can't be assigned.`,
    after: `Nothing makes ${quoted(key)} \`readonly\`, so it can be assigned. Declaring a variable with \`const\` does not protect its properties.`,
  };
}

export const rule: Rule = {
  title: "`readonly` forbids assigning to a property",
  text: "A `readonly` property can be initialised but not assigned afterwards. That is shallow, and is checked only by the compiler.",
  link: handbook("2/objects.html#readonly-properties"),
  terms: ["readonly", "read-only"],
  error: { codes: ["TS2540"] },
  edits: [
    mending("program", ofMapped, ["const pen = { ink: 1 } as const;\npen.ink = 2;", "1 };"]),
    mending("program", change, ["const pen: { readonly ink: number } = { ink: 1 };\npen.ink = 2;", "{ ink: number"]),
  ],
};
