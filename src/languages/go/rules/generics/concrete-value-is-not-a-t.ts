import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { soleUse } from "../../lookups/indirection.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { conversionOf } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { unionsOf } from "../../lookups/type-arguments.ts";
import { isNumber, shapeOf, typeParameterNamed } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";
import { declarationOf } from "../../names.ts";

function notAssignable(value: string, type: string): string {
  return `The caller chooses what ${quoted(type)} is, so ${quoted(value)} can't be used as one, even if it suits one of the choices.`;
}

function converted(value: SyntaxNode, type: string): Sides {
  return {
    sound: `${quoted(value)} is converted to ${quoted(type)}, which works for every type that the constraint admits.`,
    broken: notAssignable(value.text, type),
  };
}

function convert(node: SyntaxNode, { has, wants }: Mismatch): Mend {
  if (isNumber(node.tree.rootNode, has))
    return { replacements: [replace(node, `${wants}(${node.text})`)], ...converted(node, wants) };
  return {
    replacements: [replace(node, `any(${node.text}).(${wants})`)],
    sound: `The assertion has the static type ${quoted(wants)}. Whether ${quoted(node)} really is one is checked only at run time.`,
    broken: notAssignable(node.text, wants),
  };
}

function dropConversion({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  if (!call || !type || !operand || shapeOf(root, type) !== "parameter" || wantedType(call) !== type) return undefined;
  return breaking([replace(call, operand.text)], converted(operand, type));
}

function returnMember({ name, type }: Captures, { root }: Subject): Change | undefined {
  const { use, removal } = soleUse(declarationOf(name)) ?? {};
  const constraint = field(typeParameterNamed(root, type?.text), "type")?.text ?? "";
  const member = unionsOf(root, constraint)[0]?.firstNamedChild?.text;
  if (!use || !removal || !type || wantedType(use) !== type.text || shapeOf(root, member) !== "struct")
    return undefined;
  return breaking([removal, replace(use, `${member}{}`)], {
    sound: `${quoted(name)} is declared as ${quoted(type)}, so it has the right type whichever one the caller chooses.`,
    broken: notAssignable(`${member}{}`, type.text),
  });
}

function size(value: string): string {
  return `func size[T int | float64](text string) T { return ${value} }`;
}

export const rule: Rule = {
  title: "A concrete value is not a T",
  text: "A type parameter stands for whichever type the caller picks. So a value of another named type is not assignable to it, even if the constraint lists that type, and a constant must suit every choice.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["type parameter", "generic", "constraint"],
  error: {
    codes: ["IncompatibleAssign"],
    where: whereTypes(
      (root, has, wants) =>
        shapeOf(root, wants) === "parameter" && /^(\w+$|untyped )/.test(has) && shapeOf(root, has) !== "interface",
    ),
  },
  edits: [
    mismatchEdit({ code: size("len(text)"), becomes: "T(len(text))" }, convert),
    {
      query: "(call_expression) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: size("T(len(text))"), becomes: "return len(text)" },
    },
    {
      query: "(var_spec name: (_) @name type: (type_identifier) @type !value)",
      expects: "fails",
      change: returnMember,
      example: {
        code: "type box struct{}\ntype bag struct{}\nfunc build[T box | bag]() T {\nvar made T\nreturn made\n}",
        becomes: "return box{}",
      },
    },
  ],
};
