import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, contains, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { statementsIn } from "../../lookups/function-bodies.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { mentionsOf, writesTo } from "../../lookups/variable-uses.ts";
import { statementOf } from "../../names.ts";

function isUnused(name: SyntaxNode, faults: Fault[]): boolean {
  return isBlamed(
    name,
    faults.filter(({ message }) => message === `declared and not used: ${name.text}`),
  );
}

function unread(name: SyntaxNode): string {
  const how = writesTo(name).length > 0 ? "assigned to" : "declared";
  return `The local variable \`${name.text}\` is ${how}, but never read.`;
}

function toBlank({ name, names }: Captures, { faults }: Subject): Change | undefined {
  if (!name || !names || names.namedChildCount < 2 || !isUnused(name, faults)) return undefined;
  return {
    replacements: [replace(name, "_")],
    before: unread(name),
    after: "The unwanted value goes to `_`, which declares no variable and so needs no use.",
  };
}

function printIt({ name }: Captures, { faults }: Subject): Change | undefined {
  if (!name || !isUnused(name, faults)) return undefined;
  const mention = mentionsOf(name).at(-1) ?? name;
  const last = statementOf(name)?.parent?.namedChildren.find((statement) => contains(statement, mention));
  if (!last) return undefined;
  return {
    replacements: [insertAfter(last, `\nfmt.Println(${name.text})`)],
    before: unread(name),
    after: `\`${name.text}\` is read when it is printed, which counts as using it.`,
  };
}

function printInLoop({ name, body }: Captures, { faults }: Subject): Change | undefined {
  const last = statementsIn(body).at(-1);
  if (!name || !last || !isUnused(name, faults) || writesTo(name).length === 0) return undefined;
  return mending([insertAfter(last, `\nfmt.Println(${name.text})`)], {
    sound: `${quoted(name)} is read when it is printed, which counts as using it.`,
    broken: `${unread(name)} It is the loop's own copy, so assigning to it changes nothing in what is ranged over.`,
  });
}

export const rule: Rule = {
  title: "A local variable must be used",
  text: "A variable declared inside a function must be read somewhere: a plain assignment to it does not count. Parameters and package-level variables are exempt.",
  link: "https://go.dev/doc/faq#unused_variables_and_imports",
  terms: ["unused", "not used", "blank identifier"],
  error: { codes: ["UnusedVar"] },
  edits: [
    {
      query: '(_ left: (expression_list (identifier) @name) @names ":=")',
      expects: "compiles",
      change: toBlank,
      example: { code: "for i, n := range []int{1} {\nfmt.Println(n)\n}", becomes: "_, n" },
    },
    {
      query:
        "[(short_var_declaration left: (expression_list . (identifier) @name .)) (var_spec name: (identifier) @name)]",
      expects: "compiles",
      change: printIt,
      example: { code: "n := 1\nn = 2", becomes: "Println(n)" },
    },
    {
      query: '(for_statement (range_clause left: (expression_list (identifier) @name .) ":=") body: (_) @body)',
      expects: "compiles",
      change: printInLoop,
      example: { code: "for _, n := range []int{1} {\nn = 2\n}", becomes: "Println(n)" },
    },
  ],
};
