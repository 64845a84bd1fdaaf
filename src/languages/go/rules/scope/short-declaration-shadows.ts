import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";
import { functionAround, loopAround, ownerName } from "../../lookups/function-bodies.ts";
import { isBounded } from "../../lookups/loop-labels.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { scopeAround, visibleNamesake } from "../../lookups/variable-scopes.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";
import { statementOf } from "../../names.ts";

/** The usual companions of a result, whose types are known from their names. */
const COMPANIONS: Record<string, string> = { err: "error", ok: "bool" };

function isOuter(name: SyntaxNode): boolean {
  const outer = name.type === "identifier" ? visibleNamesake(name) : undefined;
  return outer !== undefined && scopeAround(outer).id !== scopeAround(name).id;
}

function listed(names: SyntaxNode[]): string {
  return names.map(({ text }) => `\`${text}\``).join(" and ");
}

/** The statement by its own words, as a program may have several for one name. */
function spelt(statement: SyntaxNode, operator: string): string {
  return quoted(`${field(statement, "left")?.text} ${operator} ${field(statement, "right")?.text}`);
}

/** The step that the output also rests on where another function uses the package's variable of that name. */
function elsewhere(statement: SyntaxNode, names: SyntaxNode[]): string {
  const outer = names.flatMap((name) => visibleNamesake(name) ?? []).find((name) => !functionAround(name));
  const here = enclosing(statement, "function_declaration", "method_declaration");
  const use = mentionsOf(outer).find((each) => here && !contains(here, each) && field(functionAround(each), "name"));
  return use ? ` In ${ownerName(use)}, ${quoted(use)} is the package's variable, whichever function calls it.` : "";
}

function declares(statement: SyntaxNode, names: SyntaxNode[]): string {
  return `${spelt(statement, ":=")} is in an inner scope, so it declares a new ${listed(names)}, hiding the ${listed(names)} of the scope around it.${elsewhere(statement, names)}`;
}

function assigns(statement: SyntaxNode, names: SyntaxNode[]): string {
  return `${spelt(statement, "=")} declares nothing, so it assigns to the ${listed(names)} of the nearest scope around it that has ${names.length > 1 ? "them" : "one"}.`;
}

/** The variables on the left. A loop's own, and `x := x`, are about sharing between iterations instead. */
function targetsOf(statement: SyntaxNode): SyntaxNode[] {
  const left = field(statement, "left");
  if (statement.parent?.type === "for_clause" || left?.text === field(statement, "right")?.text) return [];
  return left?.namedChildren.filter(({ text }) => text !== "_") ?? [];
}

function toAssignment({ statement, operator }: Captures): Change | undefined {
  if (!statement || !operator) return undefined;
  const outer = targetsOf(statement).filter(isOuter);
  const fresh = targetsOf(statement).filter((name) => !isOuter(name));
  if (outer.length === 0 || !fresh.every(({ text }) => Object.hasOwn(COMPANIONS, text))) return undefined;
  const declarations = fresh.map(({ text }) =>
    insertBefore(statementOf(statement) ?? statement, `var ${text} ${COMPANIONS[text]}\n`),
  );
  return {
    replacements: [...declarations, replace(operator, "=")],
    before: declares(statement, outer),
    after: assigns(statement, outer),
  };
}

function toDeclaration({ statement, operator }: Captures): Change | undefined {
  if (!statement || !operator) return undefined;
  const outer = targetsOf(statement).filter(isOuter);
  const own = targetsOf(statement).filter((name) => !isOuter(name));
  const previous = statement.previousNamedSibling;
  // `var err error` is there only to allow the `=`, and goes with it.
  const scaffold =
    own.length === 1 && previous?.text === `var ${own[0]?.text} ${COMPANIONS[own[0]?.text ?? ""]}`
      ? previous
      : undefined;
  const isRead = (name: SyntaxNode): boolean =>
    mentionsOf(name).some((use) => use.startIndex > statement.endIndex && contains(scopeAround(statement), use));
  if (outer.length === 0 || !outer.every(isRead) || (own.length > 0 && !scaffold)) return undefined;
  // What follows an append turns on the array that it writes to, and not on scope alone.
  if (isCallTo(field(statement, "right")?.firstNamedChild, "append")) return undefined;
  // The loop might never end if what it tests stayed the same.
  const loop = loopAround(statement);
  if (loop && !isBounded(loop)) return undefined;
  return {
    replacements: [...(scaffold ? [remove(scaffold)] : []), replace(operator, ":=")],
    before: assigns(statement, outer),
    after: declares(statement, outer),
  };
}

function nested(start: string): string {
  return `n := 1\nif n > 0 {\n${start} strconv.Atoi("2")\nfmt.Println(n, err)\n}\nfmt.Println(n)`;
}

export const rule: Rule = {
  title: ":= in an inner scope declares a new variable",
  text: "`:=` reuses only variables of its own scope. In an inner one it declares new variables, which hide the outer ones of the same name until that scope ends.",
  link: "https://go.dev/ref/spec#Short_variable_declarations",
  terms: ["shadow", "scope", "redeclar"],
  edits: [
    {
      query: '(short_var_declaration ":=" @operator) @statement',
      expects: "other-output",
      change: toAssignment,
      example: { code: nested("n, err :="), becomes: "n, err = " },
    },
    {
      query: '(assignment_statement "=" @operator) @statement',
      expects: "other-output",
      change: toDeclaration,
      example: { code: nested("var err error\nn, err ="), becomes: "{\n\t\tn, err := " },
    },
  ],
};
