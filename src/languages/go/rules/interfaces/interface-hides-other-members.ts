import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isInterfaceMethod, ownerOf } from "../../lookups/members.ts";
import { blamed, missingMemberOf } from "../../lookups/mismatches.ts";
import { heldType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";
import { declarationOf, usesOf } from "../../names.ts";

function hidden(operand: SyntaxNode | undefined, member: string): string {
  return `${quoted(operand)} has an interface type that does not list ${quoted(member)}, so it can't be selected, whatever the interface holds.`;
}

function asserted(operand: SyntaxNode | undefined, type: string, member: string): Sides {
  return {
    sound: `The assertion gives a value whose static type is ${quoted(type)}, which has ${quoted(member)}.`,
    broken: hidden(operand, member),
  };
}

function dropAssertion({ assertion, operand, type }: Captures): Change | undefined {
  if (!assertion || !operand || !type) return undefined;
  const names = field(assertion.parent?.parent, "left")?.namedChildren ?? [];
  const variable = names.length === 1 ? declarationOf(names[0]) : undefined;
  const selected = variable?.value?.id === assertion.id ? usesOf(variable) : [assertion];
  const root = type.tree.rootNode;
  const member = selected
    .flatMap(({ parent }) => field(parent, "field")?.text ?? [])
    .find((name) => !isInterfaceMethod(root, name));
  if (!member) return undefined;
  return breaking([replace(assertion, operand.text)], asserted(variable?.name ?? operand, type.text, member));
}

const STANDARD_OWNERS = new Map([
  ["Close", "io.Closer"],
  ["Read", "io.Reader"],
  ["Write", "io.Writer"],
  ["String", "fmt.Stringer"],
  ["Error", "error"],
]);

function assert(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { selector, member = "" } = missingMemberOf(fault) ?? {};
  const operand = field(blamed(root, fault, selector), "operand");
  const type = heldType(operand) ?? ownerOf(root, member) ?? STANDARD_OWNERS.get(member);
  return operand && type
    ? { replacements: [insertAfter(operand, `.(${type})`)], ...asserted(operand, type, member) }
    : undefined;
}

function boxed(selector: string): string {
  return `type box struct{ n int }\nvar held any = box{1}\nfmt.Println(${selector})`;
}

export const rule: Rule = {
  title: "An interface offers only its own methods",
  text: "A selector is checked against the static type. An interface offers only the methods that it lists, and no fields, so anything else takes a type assertion.",
  link: "https://go.dev/ref/spec#Selectors",
  terms: ["assert", "static type", "concrete type", "no field or method"],
  error: {
    codes: ["MissingFieldOrMethod"],
    where: (root, fault) => shapeOf(root, missingMemberOf(fault)?.type) === "interface",
  },
  edits: [
    {
      query: "(type_assertion_expression operand: (_) @operand type: (_) @type) @assertion",
      expects: "fails",
      change: dropAssertion,
      example: { code: boxed("held.(box).n"), becomes: "held.n" },
    },
    mendingEdit({ code: boxed("held.n"), becomes: "held.(box).n" }, assert),
  ],
};
