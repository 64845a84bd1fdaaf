import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { scopeAround, visibleNamesake } from "../../lookups/variable-scopes.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

function nothingNew(left: SyntaxNode): string {
  return `\`${left.text} :=\` names no variable that is new to its scope.`;
}

function assigns(left: SyntaxNode): string {
  return `\`${left.text} =\` only assigns, so it needs no new variable.`;
}

function toAssignment({ left, operator }: Captures, { faults }: Subject): Change | undefined {
  if (!left || !operator || !isBlamed(operator, faults)) return undefined;
  return { replacements: [replace(operator, "=")], before: nothingNew(left), after: assigns(left) };
}

function dropNewName({ statement, left }: Captures): Change | undefined {
  const names = left?.namedChildren ?? [];
  const isOld = (name: SyntaxNode): boolean => {
    const earlier = visibleNamesake(name);
    return earlier !== undefined && scopeAround(earlier).id === scopeAround(name).id;
  };
  const old = names.find(isOld);
  const [fresh, ...others] = names.filter((name) => name.text !== "_" && !isOld(name));
  const earlier = old && declarationOf(visibleNamesake(old))?.node;
  const reused = field(earlier, "left")?.namedChildren.find(({ text }) => text !== "_" && text !== old?.text);
  if (!statement || !old || !fresh || !reused || others.length > 0) return undefined;
  if (mentionsOf(reused).some(({ startIndex }) => startIndex > statement.endIndex)) return undefined;
  return {
    replacements: [fresh, ...mentionsOf(fresh)].map((each) => replace(each, reused.text)),
    before: `\`${fresh.text}\` is new, so \`:=\` is allowed, and it merely assigns to the existing \`${old.text}\`.`,
    after: `\`${reused.text}\` and \`${old.text}\` are both declared in this scope already, so the second \`:=\` has nothing to declare.`,
  };
}

const query = '(short_var_declaration left: (_) @left ":=" @operator) @statement';

export const rule: Rule = {
  title: ":= needs at least one new name",
  text: "`:=` must declare at least one variable that is new to its scope, and `_` does not count. It just assigns to the others. With nothing new, use `=`.",
  link: "https://go.dev/ref/spec#Short_variable_declarations",
  terms: ["no new variables", "redeclar", "short variable", "short declaration"],
  error: { codes: ["NoNewVar"] },
  everyday: true,
  edits: [
    {
      query,
      expects: "compiles",
      change: toAssignment,
      example: { code: "n := 1\nn := 2\nfmt.Println(n)", becomes: "n = 2" },
    },
    {
      query,
      expects: "fails",
      change: dropNewName,
      example: {
        code: 'a, err := strconv.Atoi("1")\nfmt.Println(a, err)\nb, err := strconv.Atoi("2")\nfmt.Println(b, err)',
        becomes: 'a, err := strconv.Atoi("2")',
      },
    },
  ],
};
