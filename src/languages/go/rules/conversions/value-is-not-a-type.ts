import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function sides(name: SyntaxNode, type: string): Sides {
  return {
    sound: `The field ${quoted(name)} is given the type ${quoted(type)}, and has nothing to do with the variable of that name.`,
    broken: `A lone name in a struct is a type to embed, and ${quoted(name)} is a variable.`,
  };
}

function dropType({ declaration, name, type }: Captures): Change | undefined {
  if (!declaration || !name || !type || declarationOf(name)?.node.type !== "var_spec") return undefined;
  return breaking([replace(declaration, name.text)], sides(name, type.text));
}

function nameField({ message, line }: Fault, root: SyntaxNode): Mend | undefined {
  const lone = root
    .descendantsOfType("field_declaration")
    .find((node) => isOnLine(node, line) && message.startsWith(`${node.text} (`));
  const variable = declarationOf(lone?.firstNamedChild);
  const type = staticType(variable?.name);
  return lone && type ? { replacements: [insertAfter(lone, ` ${type}`)], ...sides(lone, type) } : undefined;
}

export const rule: Rule = {
  title: "A value is not a type",
  text: "Types are fixed when the program is compiled. Where one is needed, a variable, a constant or a function can't stand in, even one that holds a `reflect.Type`.",
  link: "https://go.dev/ref/spec#Types",
  terms: ["not a type", "embed", "anonymous field", "reflect.Type"],
  error: { codes: ["NotAType"] },
  edits: [
    mendingEdit({ code: "var sizes []int\ntype box struct {\nsizes\n}", becomes: "\tsizes []int" }, nameField),
    {
      query: "(field_declaration . name: (_) @name . type: (_) @type) @declaration",
      expects: "fails",
      change: dropType,
      example: { code: "var sizes []int\ntype box struct {\nsizes []int\n}", becomes: "\tsizes\n" },
    },
  ],
};
