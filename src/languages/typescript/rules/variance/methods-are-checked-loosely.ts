import { acrossSides, oneWay, type Sides } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, declaredName } from "../../lookups/declarations.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const isFirst = node.type === "method_signature";
  const signature = isFirst ? node : annotationOf(node);
  const [parameters, result] = [field(signature, "parameters"), field(signature, "return_type")];
  if (!parameters?.namedChildCount || !result || node.parent?.type === "class_body") return undefined;
  const [name, returned] = [declaredName(node), result.text.replace(/^: /, "")];
  return {
    isFirst,
    replacements: [
      replace(node, isFirst ? `${name}: ${parameters.text} => ${returned}` : `${name}${parameters.text}: ${returned}`),
    ],
    first: `${quoted(name)} is declared as a method, whose parameters are compared in both directions. So a function that accepts less is let through, although that is unsound.`,
    second: `${quoted(name)} is declared as a property of function type, so a function that stands in for it must accept everything that it does. This one accepts less.`,
  };
}

const code = (member: string): string =>
  `interface Sink { ${member} }\nconst sink: Sink = { put: (item: string) => {} };`;

export const rule: Rule = {
  title: "A method's parameters are checked more loosely than a function's",
  text: "In strict mode, function types are contravariant in their parameters. Members that are written as methods are exempt, and stay bivariant.",
  link: "https://www.typescriptlang.org/tsconfig/#strictFunctionTypes",
  terms: ["varian", "bivarian", "contravarian", "strictFunctionTypes"],
  error: { codes: ["TS2322", "TS2345", "TS2416"], message: /Types of parameters/ },
  edits: [
    oneWay("method_signature", "fails", (node) => acrossSides(sidesAt(node)), [
      code("put(item: string | number): void"),
      "=> void",
    ]),
    oneWay("property_signature", "compiles", (node) => acrossSides(sidesAt(node)), [
      code("put: (item: string | number) => void"),
      "): void",
    ]),
  ],
};
