import type { Fault } from "../../../language.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { parametersOf } from "../../lookups/signatures.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";

function redeclaresFunction(root: SyntaxNode, { code, message }: Fault): boolean {
  const namesakes = root
    .descendantsOfType("function_declaration")
    .filter((func) => message.startsWith(`${field(func, "name")?.text} redeclared`));
  return code === "DuplicateMethod" || namesakes.length > 1;
}

function rename({ declared, name }: Captures, { root, faults }: Subject): Change | undefined {
  if (!declared || !name || !isBlamed(name, faults)) return undefined;
  const first = root.descendantsOfType("function_declaration").find((each) => field(each, "name")?.text === name.text);
  const [own, other] = [declared, first].map((each) =>
    parametersOf(each)
      .map(({ type }) => type.text)
      .join(", "),
  );
  if (own === other) return undefined;
  return mending([insertAfter(name, "2")], {
    sound: `${quoted(name)} and ${quoted(`${name.text}2`)} have different names, which is all that tells functions apart.`,
    broken: `${quoted(name)} is declared twice, and it does not help that one takes ${quoted(`(${other})`)} and the other ${quoted(`(${own})`)}.`,
  });
}

export const rule: Rule = {
  title: "There is no overloading",
  text: "A package has one function of each name, apart from `init`, and a type one method. Different parameters, or a pointer receiver in place of a value, don't make a second one.",
  link: "https://go.dev/doc/faq#overloading",
  terms: ["overload"],
  error: { codes: ["DuplicateDecl", "DuplicateMethod"], where: redeclaresFunction },
  example: "package main\nfunc show(n int) {}\nfunc show(text string) {}\nfunc main() {}",
  edits: [
    {
      query: "(function_declaration name: (_) @name) @declared",
      expects: "compiles",
      change: rename,
      example: {
        code: "package main\nfunc show(n int) {}\nfunc show(text string) {}\nfunc main() { show(1) }",
        becomes: "show2(text",
      },
    },
  ],
};
