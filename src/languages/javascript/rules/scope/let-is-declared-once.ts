import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { bindingsOf } from "../../names.ts";

function change(declarator: SyntaxNode): Change | undefined {
  const name = field(declarator, "name");
  const twins = bindingsOf(declarator).filter(
    (each) => each.name.text === name?.text && each.owner.parent?.parent?.id === declarator.parent?.parent?.id,
  );
  const keywords = twins.flatMap(
    ({ owner }) => (owner.type === "variable_declarator" && owner.parent?.firstChild) || [],
  );
  if (keywords.length !== 2 || twins[0]?.owner.id !== declarator.id) return undefined;
  const areVars = keywords.every(({ text }) => text === "var");
  const strict = keywords.find(({ text }) => text !== "var")?.text ?? "let";
  const once = `${quoted(name)} is declared twice in one scope, and a ${quoted(strict)} allows no second declaration. That is a syntax error, so none of the program runs.`;
  const twice = `\`var\` may declare ${quoted(name)} again. It is still one variable, and the second declaration ${field(twins[1]?.owner, "value") ? "only assigns to it" : "does nothing"}.`;
  return {
    replacements: keywords.map((keyword) => replace(keyword, areVars ? "let" : "var")),
    before: areVars ? twice : once,
    after: areVars ? once : twice,
  };
}

export const rule: Rule = {
  title: "A `let` or a `const` can't share its name with another declaration",
  text: "A name that `let` or `const` declares can have no other declaration in the same scope. That is a syntax error, which is found before anything runs. A `var` may be repeated.",
  link: mdn("Errors/Redeclared_parameter"),
  terms: ["redeclar", "re-declar", "already been declared"],
  error: { codes: ["SyntaxError"], message: /already been declared/ },
  edits: [
    oneWay("variable_declarator", "compiles", change, ["let page = 1;\nlet page = 2;", "var page"]),
    oneWay("variable_declarator", "fails", change, ["var page = 1;\nvar page = 2;", "let page"]),
  ],
};
