import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { addressed } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function sides(type: string, zero: string): Sides {
  return {
    sound: `${quoted(zero)} makes a zero value of any type, so it works whatever ${quoted(type)} is.`,
    broken: `${quoted(`${type}{}`)} is a composite literal, and the types that ${quoted(type)} may be have no one underlying type.`,
  };
}

function fromVariable({ statement, name, type }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !name || !type || shapeOf(root, type.text) !== "parameter") return undefined;
  return breaking([replace(statement, `${name.text} := ${type.text}{}`)], sides(type.text, statement.text));
}

function fromNew({ call, type }: Captures, { root }: Subject): Change | undefined {
  if (!call || !type || calleeName(call) !== "new" || shapeOf(root, type.text) !== "parameter") return undefined;
  const isDereferenced = call.parent?.type === "unary_expression";
  const replacement =
    isDereferenced && call.parent ? replace(call.parent, `${type.text}{}`) : replace(call, `&${type.text}{}`);
  return breaking([replacement], sides(type.text, call.text));
}

function toZero(fault: Fault, root: SyntaxNode): Mend | undefined {
  const type = /literal type (\w+)/.exec(fault.message)?.[1];
  const literal = blamed(root, fault, `${type}{}`);
  const statement = literal?.parent?.parent;
  if (!type || !literal?.parent || !statement) return undefined;
  const [node, text] = addressed(literal.parent)
    ? [literal.parent, `new(${type})`]
    : statement.type === "short_var_declaration"
      ? [statement, `var ${field(statement, "left")?.text} ${type}`]
      : [literal, `*new(${type})`];
  return { replacements: [replace(node, text)], ...sides(type, text) };
}

export const rule: Rule = {
  title: "A literal of a type parameter needs one underlying type",
  text: "A composite literal needs one underlying struct, array, slice or map type, shared by every type in the constraint. Without that, use `var v T` or `new(T)`.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["composite literal", "core type", "zero value", "new(T)"],
  error: { codes: ["InvalidLit"], message: /no (common underlying|core) type/ },
  edits: [
    {
      query: "(var_declaration (var_spec . name: (_) @name . type: (type_identifier) @type !value)) @statement",
      expects: "fails",
      change: fromVariable,
      example: { code: "func zero[T any]() T {\nvar z T\nreturn z\n}", becomes: "z := T{}" },
    },
    {
      query: "(call_expression arguments: (argument_list . (_) @type .)) @call",
      expects: "fails",
      change: fromNew,
      example: { code: "func build[T any]() *T { return new(T) }", becomes: "&T{}" },
    },
    mendingEdit({ code: "func build[T any]() *T { return &T{} }", becomes: "new(T)" }, toZero),
  ],
};
