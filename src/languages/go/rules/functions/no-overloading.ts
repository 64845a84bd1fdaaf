import type { Fault } from "../../../language.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";

function redeclaresFunction(root: SyntaxNode, { code, message }: Fault): boolean {
  const namesakes = root
    .descendantsOfType("function_declaration")
    .filter((func) => message.startsWith(`${field(func, "name")?.text} redeclared`));
  return code === "DuplicateMethod" || namesakes.length > 1;
}

export const rule: Rule = {
  title: "There is no overloading",
  text: "A package has one function of each name, apart from `init`, and a type one method. Different parameters, or a pointer receiver in place of a value, don't make a second one.",
  link: "https://go.dev/doc/faq#overloading",
  terms: ["overload"],
  error: { codes: ["DuplicateDecl", "DuplicateMethod"], where: redeclaresFunction },
  example: "package main\nfunc show(n int) {}\nfunc show(text string) {}\nfunc main() {}",
};
