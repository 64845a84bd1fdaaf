import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { callsOf } from "../../lookups/signatures.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";
import { wantedInterface } from "../../lookups/wanted-type.ts";
import { declarationOf, usesOf } from "../../names.ts";

function testsForNil(root: SyntaxNode): boolean {
  return root.descendantsOfType("nil").some(({ parent }) => parent?.type === "binary_expression");
}

function canBeNil(type: SyntaxNode): boolean {
  return ["pointer", "slice", "map", "func"].includes(shapeOf(type.tree.rootNode, type.text) ?? "");
}

function declareAsInterface({ name, type }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!variable || !type || !canBeNil(type) || !testsForNil(type.tree.rootNode)) return undefined;
  if (variable.value && variable.value.type !== "nil") return undefined;
  const wanted = usesOf(variable).map(wantedInterface).find(Boolean);
  return wanted
    ? {
        replacements: [replace(type, wanted)],
        before: `${quoted(name)} is a nil ${quoted(type)}. Put into ${quoted(wanted)}, it gives that interface a type, so the interface is not nil.`,
        after: `${quoted(name)} is itself a nil ${quoted(wanted)}, which holds no type, so the interface that it is copied to is nil too.`,
      }
    : undefined;
}

function returnInterface({ func, name, type }: Captures): Change | undefined {
  if (!func || !type || !canBeNil(type) || !testsForNil(type.tree.rootNode)) return undefined;
  const returns = func.descendantsOfType("return_statement");
  const wanted = callsOf(func).map(wantedInterface).find(Boolean);
  if (!wanted || !returns.some(({ firstNamedChild }) => firstNamedChild?.text === "nil")) return undefined;
  return {
    replacements: [replace(type, wanted)],
    before: `${quoted(name)} returns a nil ${quoted(type)}. Put into ${quoted(wanted)}, it gives that interface a type, so the interface is not nil.`,
    after: `${quoted(name)} has the result type ${quoted(wanted)}, so its \`nil\` is an interface that holds no type, and equals nil.`,
  };
}

export const rule: Rule = {
  title: "An interface that holds a nil pointer is not nil",
  text: "An interface value is a type and a value. It equals nil only if it has neither, and another interface only if both match. A nil pointer, slice, map or function stored in it still brings its type.",
  link: "https://go.dev/doc/faq#nil_error",
  terms: ["typed nil", "nil interface", "nil pointer", "dynamic type", "non-nil"],
  edits: [
    {
      query: "(var_spec . name: (_) @name . type: (_) @type)",
      expects: "other-output",
      change: declareAsInterface,
      example: { code: "var p *int\nvar held any = p\nfmt.Println(held == nil)", becomes: "var p any" },
    },
    {
      query: "(function_declaration name: (_) @name result: (_) @type) @func",
      expects: "other-output",
      change: returnInterface,
      example: {
        code: "func find() *int { return nil }\nvar held any = find()\nfmt.Println(held == nil)",
        becomes: "find() any",
      },
    },
  ],
};
