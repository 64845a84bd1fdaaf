import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { conversionOf, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { genericFunction, unionsOf } from "../../lookups/type-arguments.ts";
import { spelledOut } from "../../lookups/type-definitions.ts";

function sides(term: string): Sides {
  return {
    sound: `${quoted(`~${term}`)} admits every type whose underlying type is ${quoted(term)}, so a type defined from it satisfies the constraint.`,
    broken: `Without \`~\`, the constraint's ${quoted(term)} admits only that very type, and the type argument is another, defined from it.`,
  };
}

function addTilde({ message }: Fault, root: SyntaxNode): Mend | undefined {
  const [, term, constraint = ""] = /possibly missing ~ for (.+) in (.+)\)/.exec(message) ?? [];
  const terms = unionsOf(root, constraint)
    .flatMap((union) => union.namedChildren)
    .filter(({ text }) => text === term);
  return term ? { replacements: terms.map((each) => insertBefore(each, "~")), ...sides(term) } : undefined;
}

function dropConversion({ call, argument }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(argument) ?? {};
  const has = staticType(operand);
  if (!argument || !type || !operand || !has || has === type || spelledOut(root, has) !== type) return undefined;
  if (!genericFunction(root, calleeName(call))) return undefined;
  return breaking([replace(argument, operand.text)], {
    sound: `${quoted(argument)} is a plain ${quoted(type)}, which the constraint admits even without \`~\`.`,
    broken: `${quoted(operand)} has type ${quoted(has)}, and without \`~\` the constraint admits only ${quoted(type)} itself.`,
  });
}

function double(constraint: string): string {
  return `type level int\nfunc double[T ${constraint}](n T) T { return n * 2 }\nfmt.Println(double(level(1)))`;
}

export const rule: Rule = {
  title: "~ admits types defined from a type",
  text: "In a constraint, `int` admits only `int` itself. `~int` admits every type whose underlying type is `int`, such as one declared by `type level int`.",
  link: "https://go.dev/ref/spec#General_interfaces",
  terms: ["tilde", "approximat", "underlying type"],
  error: { codes: ["InvalidTypeArg", "CannotInferTypeArgs"], message: /possibly missing ~/ },
  edits: [
    {
      query: "(negated_type (_) @term) @tilde",
      expects: "fails",
      change: ({ tilde, term }) => tilde && term && breaking([replace(tilde, term.text)], sides(term.text)),
      example: { code: double("~int"), becomes: "[T int]" },
    },
    {
      query: "(call_expression arguments: (argument_list (call_expression) @argument)) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: "type level int\nfunc show[T int](n T) {}\nvar l level\nshow(int(l))", becomes: "show(l)" },
    },
    mendingEdit({ code: double("int"), becomes: "[T ~int]" }, addTilde),
  ],
};
