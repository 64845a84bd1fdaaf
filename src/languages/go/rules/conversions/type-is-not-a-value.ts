import type { Fault } from "../../../language.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(type: string): Sides {
  return {
    sound: `${quoted(`${type}{}`)} is a composite literal: a value of the type ${quoted(type)}.`,
    broken: `${quoted(type)} is a type, and a value is needed there.`,
  };
}

function addBraces({ message, line }: Fault, root: SyntaxNode): Mend | undefined {
  const type = /^(.+) \(type\) is not an expression/.exec(message)?.[1];
  const node = root
    .descendantsOfType(["identifier", "struct_type"])
    .findLast((each) => isOnLine(each, line) && each.text === type);
  return node && { replacements: [insertAfter(node, "{}")], ...sides(node.text) };
}

export const rule: Rule = {
  title: "A type is not a value",
  text: "A type can't be passed, stored or printed: only a value of it can. `struct{}` is a type too, and its value is written `struct{}{}`.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["not an expression", "struct{}{}", "empty struct"],
  error: { codes: ["NotAnExpr"], message: /\(type\) is not an expression/ },
  edits: [mendingEdit({ code: "type box struct{}\nfmt.Println(box)", becomes: "box{}" }, addBraces)],
};
