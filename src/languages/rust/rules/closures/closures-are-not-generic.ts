import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, matchesOf, type SyntaxNode } from "../../../syntax.ts";
import { argumentsIn } from "../../lookups/call-sites.ts";
import { callsOf } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { typesIn } from "../../lookups/fault-details.ts";
import { argumentListOf } from "../../lookups/variable-flow.ts";

/** The sort of value that an argument plainly is. Two of different sorts never have one type. */
function sortOf(call: SyntaxNode | undefined): string | undefined {
  const [argument, ...others] = argumentsIn(call && argumentListOf(call));
  if (!argument || others.length > 0) return undefined;
  const { value } = argument;
  if (field(value, "function")?.text === "String::from") return "String";
  return value.type.endsWith("_literal") && value.nextSibling?.text === ")" ? value.type : undefined;
}

const SUFFIXES = ["i", "u", "f"].flatMap((sign) => ["8", "16", "32", "64", "128", "size"].map((width) => sign + width));

function suffixOf(call: SyntaxNode): string | undefined {
  return SUFFIXES.find((suffix) => argumentListOf(call)?.text.endsWith(`${suffix})`));
}

function differ(one: SyntaxNode, other: SyntaxNode): boolean {
  if (!sortOf(one) || !sortOf(other)) return false;
  const suffixes = [suffixOf(one), suffixOf(other)];
  return sortOf(one) !== sortOf(other) || (suffixes.every(Boolean) && suffixes[0] !== suffixes[1]);
}

/** The first call of a closure with an untyped parameter, and a later one that disagrees with it. */
function disagreement(name: SyntaxNode | undefined): [SyntaxNode, SyntaxNode] | undefined {
  const [first, ...later] = callsOf(name);
  const other = first && later.find((call) => differ(first, call));
  return first && other && [first, other];
}

/** A first call with a bare number, and a later one whose suffix is the type that an error refuses. */
function refusedSuffix(name: SyntaxNode | undefined, fault: Fault): [SyntaxNode, SyntaxNode] | undefined {
  const [first, ...later] = callsOf(name);
  if (!first || !sortOf(first) || suffixOf(first)) return undefined;
  // Where the result is stored or passed on, the error may be about that.
  const other = later.find(
    (call) =>
      isOnLine(call, fault.line) &&
      (call.parent?.parent?.type === "expression_statement" || field(call.parent?.parent, "macro")?.text === "println"),
  );
  return other && suffixOf(other) === (typesIn(fault)[1] ?? "") ? [first, other] : undefined;
}

const UNTYPED = `(let_declaration pattern: (identifier) @name
  value: (closure_expression parameters: (closure_parameters . (identifier) .)))`;

export const rule: Rule = {
  title: "A closure's parameter has one type",
  text: "Leaving the type off a closure's parameter does not make it generic. The compiler infers one type, from the body or the first call, and every call must agree.",
  link: "https://doc.rust-lang.org/book/ch13-01-closures.html",
  terms: ["closure", "infer"],
  error: {
    codes: ["E0308"],
    where: (root, fault) =>
      matchesOf(root, UNTYPED).some(({ name }) => {
        const [, other] = disagreement(name) ?? refusedSuffix(name, fault) ?? [];
        return other !== undefined && isOnLine(other, fault.line);
      }),
  },
  edits: [
    {
      query: UNTYPED,
      expects: "compiles",
      change({ name }): Change | undefined {
        const [first, other] = disagreement(name)?.map(argumentListOf) ?? [];
        if (!name || !first || !other) return undefined;
        return {
          replacements: [replace(other, first.text)],
          before: `${quoted(name.text + first.text)} fixes the type of the parameter, and ${quoted(name.text + other.text)} passes another type.`,
          after: `Every call gives ${quoted(name)} the same type, so one type can be inferred for its parameter.`,
        };
      },
      example: { code: 'let same = |item| item;\nsame(1);\nsame("one");', becomes: "same(1);\n    same(1);" },
    },
    {
      query: UNTYPED,
      expects: "compiles",
      change({ name }, { faults: [fault] }): Change | undefined {
        const [first, other] = (fault && refusedSuffix(name, fault)?.map(argumentListOf)) ?? [];
        if (!name || !fault || !first || !other) return undefined;
        const [expected, found] = typesIn(fault);
        return {
          replacements: [replace(other, other.text.replace(`${found})`, `${expected})`))],
          before: `The parameter of ${quoted(name)} is already inferred to be \`${expected}\`, and ${quoted(name.text + other.text)} passes \`${found}\`.`,
          after: `The parameter of ${quoted(name)} is inferred to be \`${expected}\`, and every call passes that type.`,
        };
      },
      example: { code: "let same = |item| item;\nlet one: u8 = same(1);\nsame(2u16);", becomes: "same(2u8)" },
    },
  ],
};
