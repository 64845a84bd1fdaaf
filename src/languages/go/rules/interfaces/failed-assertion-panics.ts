import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { calleeName, callTaking } from "../../lookups/signatures.ts";
import { keepsItsValue } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isSameType, shapeOf } from "../../lookups/type-definitions.ts";
import { declarationOf, usesOf } from "../../names.ts";

function sides(assertion: SyntaxNode): Sides {
  const operand = field(assertion, "operand");
  const type = field(assertion, "type")?.text;
  const variable = declarationOf(operand);
  const isNil = variable?.node.type === "var_spec" && !field(variable.node, "value") && keepsItsValue(variable);
  const isInterface = shapeOf(assertion.tree.rootNode, type) === "interface";
  const lack = isInterface
    ? `holds nothing that implements ${quoted(type)}`
    : `holds no value of exactly the type ${quoted(type)}`;
  // A variable that is assigned to may hold something else at another assertion.
  const result = assertion.parent?.parent?.descendantsOfType("identifier")[0];
  const where = variable && !keepsItsValue(variable) && result?.text !== "_" ? `Where ${quoted(result)} is set, ` : "";
  const unchecked =
    isInterface && !isSameType(type, "any") ? "An assertion to an interface is checked only at run time. " : "";
  const reason = `${unchecked}${where}${quoted(operand)} ${isNil || isSameType(type, "any") ? "is nil and holds nothing" : lack}`;
  return {
    sound: `${reason}, but with a second result ${quoted(assertion)} gives the zero value and \`false\` instead of panicking.`,
    broken: `${reason}, and with a single result ${quoted(assertion)} panics.`,
  };
}

function addResult({ name, assertion }: Captures): Change | undefined {
  return name && assertion && mending([insertAfter(name, ", _")], sides(assertion));
}

function dropResult({ name, ok, assertion }: Captures): Change | undefined {
  if (!name || !ok || !assertion || name.text === "_") return undefined;
  const flag = ok.text === "_" ? undefined : declarationOf(ok);
  const uses = flag ? usesOf(flag) : [];
  if (!uses.every((use) => calleeName(callTaking(use)) === "fmt.Println" && use.previousNamedSibling)) return undefined;
  const removals = [ok, ...uses].map((node) => ({
    from: node.previousNamedSibling?.endIndex ?? 0,
    to: node.endIndex,
    text: "",
  }));
  return breaking(removals, sides(assertion));
}

const ASSERTION = "(expression_list . (type_assertion_expression) @assertion .)";

export const rule: Rule = {
  title: "A failed assertion panics, unless it has two results",
  text: "`x.(T)` fails if `x` is nil, or holds a type that is not `T` and does not implement it. That panics, except in the form `v, ok := x.(T)`, which gives the zero value and `false`.",
  link: "https://go.dev/ref/spec#Type_assertions",
  terms: ["assert", "comma ok", "comma-ok"],
  panic: /interface conversion: /,
  edits: [
    {
      query: `[(_ left: (expression_list . (_) @name .) right: ${ASSERTION}) (var_spec . name: (_) @name . value: ${ASSERTION})]`,
      expects: "runs",
      change: addResult,
      example: { code: 'var held any = "a"\nn := held.(int)\nfmt.Println(n)', becomes: "n, _ :=" },
    },
    {
      query: `(_ left: (expression_list . (_) @name . (identifier) @ok .) right: ${ASSERTION})`,
      expects: "panics",
      change: dropResult,
      example: { code: 'var held any = "a"\nn, ok := held.(int)\nfmt.Println(n, ok)', becomes: "n := held" },
    },
  ],
};
