import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeName } from "../../lookups/signatures.ts";
import { addressed, keepsItsValue, staticType } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function sides(name: SyntaxNode, value: string): Sides {
  return {
    sound: `${quoted(name)} points to the zero value that ${quoted(value)} makes, so going through it is safe.`,
    broken: `${quoted(name)} is declared but given nothing to point to, so it is nil and going through it panics.`,
  };
}

function allocate({ name, type, declaration }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!name || !type || !declaration || !variable || !keepsItsValue(variable)) return undefined;
  const value = `new(${type.text})`;
  const head = declaration.parent?.type === "source_file" ? `var ${name.text} =` : `${name.text} :=`;
  return mending([replace(declaration, `${head} ${value}`)], sides(name, value));
}

function leaveNil({ name, value, declaration }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!name || !value || !declaration || !variable || !keepsItsValue(variable)) return undefined;
  const isNew = calleeName(value) === "new" && !staticType(argumentsOf(value)[0]);
  if (!isNew && field(addressed(value), "body")?.namedChildCount !== 0) return undefined;
  return breaking([replace(declaration, `var ${name.text} ${staticType(value)}`)], sides(name, value.text));
}

export const rule: Rule = {
  title: "Going through nil panics",
  text: "Pointers, interfaces and functions are nil until they are given a value. Reading or writing through a nil pointer compiles but panics, and so does calling a nil function or a method of a nil interface.",
  link: "https://go.dev/ref/spec#Address_operators",
  terms: ["nil pointer", "nil dereference", "invalid memory address"],
  everyday: true,
  panic: /nil pointer dereference/,
  edits: [
    {
      query: "(var_declaration (var_spec . name: (_) @name . type: (pointer_type (_) @type) !value)) @declaration",
      expects: "runs",
      change: allocate,
      example: { code: "var p *int\n*p = 1\nfmt.Println(*p)", becomes: "p := new(int)" },
    },
    {
      query:
        "(short_var_declaration left: (expression_list . (identifier) @name .) right: (expression_list (_) @value)) @declaration",
      expects: "panics",
      change: leaveNil,
      example: { code: "p := new(int)\n*p = 1\nfmt.Println(*p)", becomes: "var p *int" },
    },
  ],
};
