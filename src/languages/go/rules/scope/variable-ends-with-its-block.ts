import type { Fault } from "../../../language.ts";
import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { undefinedName } from "../../lookups/error-lines.ts";
import { namesakesOf, scopeAround } from "../../lookups/variable-scopes.ts";
import { isFreeIn, mentionsOf } from "../../lookups/variable-uses.ts";
import { statementOf } from "../../names.ts";

function wasInScope(root: SyntaxNode, fault: Fault): boolean {
  const use = undefinedName(root, fault);
  const owner = enclosing(use, "function_declaration", "method_declaration");
  if (!use || !owner) return false;
  return namesakesOf(use).some((name) => contains(owner, name) && scopeAround(name).endIndex <= use.startIndex);
}

function ended(name: SyntaxNode, keyword: string): string {
  return `\`${name.text}\` is declared in the header of the \`${keyword}\`, so it does not exist after that statement.`;
}

function lasting(name: SyntaxNode, keyword: string): string {
  return `\`${name.text}\` is declared before the \`${keyword}\`, so it is still in scope after it.`;
}

function hoist({ start }: Captures, { faults }: Subject): Change | undefined {
  const statement = statementOf(start);
  const keyword = statement?.firstChild?.text;
  const name = field(start, "left")?.namedChildren.find(({ text }) =>
    faults.some(({ message }) => message === `undefined: ${text}`),
  );
  if (!start || !statement || !keyword || !name || scopeAround(start).id !== statement.id) return undefined;
  const to = keyword === "for" ? start.endIndex : (start.nextSibling ?? start).endIndex;
  return {
    replacements: [insertBefore(statement, `${start.text}\n`), { from: start.startIndex, to, text: "" }],
    before: ended(name, keyword),
    after: lasting(name, keyword),
  };
}

function sink({ start, statement, condition }: Captures): Change | undefined {
  if (!start || !statement || !condition || start.text.includes("\n")) return undefined;
  if (field(start, "right")?.namedChildCount !== 1) return undefined;
  const names = field(start, "left")?.namedChildren ?? [];
  const name = names.find((each) => mentionsOf(each).some(({ startIndex }) => startIndex > statement.endIndex));
  if (!name || names.every(({ text }) => isFreeIn(condition, text))) return undefined;
  return {
    replacements: [remove(start), insertBefore(condition, `${start.text}; `)],
    before: lasting(name, "if"),
    after: ended(name, "if"),
  };
}

function checked(header: string): string {
  return `${header} n > 0 {\nfmt.Println("positive")\n}\nfmt.Println(n)`;
}

export const rule: Rule = {
  title: "A variable ends with its block",
  text: "A local variable's name can be used only until the end of the block that declares it. One from the header of an `if`, `for` or `switch` is in scope for that statement alone.",
  link: "https://go.dev/ref/spec#Declarations_and_scope",
  terms: ["scope"],
  error: { codes: ["UndeclaredName"], where: wasInScope },
  everyday: true,
  edits: [
    {
      query: "(_ initializer: (short_var_declaration) @start)",
      expects: "compiles",
      change: hoist,
      example: { code: checked("if n := 1;"), becomes: "if n > 0" },
    },
    {
      query:
        "(statement_list (short_var_declaration) @start . (if_statement !initializer condition: (_) @condition) @statement)",
      expects: "fails",
      change: sink,
      example: { code: checked("n := 1\nif"), becomes: "if n := 1;" },
    },
  ],
};
