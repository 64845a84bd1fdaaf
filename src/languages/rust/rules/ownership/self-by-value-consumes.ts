import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { OWN_METHOD, receiverOf, receiversOf } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { isUsedAgain, methodCalledOn } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(method: SyntaxNode, use: SyntaxNode): Sentences {
  return {
    before: `${quoted(method)} takes \`&self\`, so calling it only borrows ${quoted(use)}, which can be used afterwards.`,
    after: `${quoted(method)} takes \`self\` by value, so calling it moves ${quoted(use)}, which is used after that.`,
  };
}

function consumes(method: SyntaxNode | undefined): boolean {
  const receiver = receiverOf(method);
  return receiver ? !receiver.startsWith("&") : /^(into|into_\w+|collect|sum|count|fold)$/.test(method?.text ?? "");
}

function taking(receiver: string): string {
  return `struct Note(String);\nimpl Note {\nfn size(${receiver}) -> usize { self.0.len() }\n}\nfn main() {\nlet note = Note(String::new());\nnote.size();\nnote.size();\n}`;
}

export const rule: Rule = {
  title: "A method that takes self consumes its receiver",
  text: "A method that takes `self` by value moves the value it is called on, unless that is `Copy`. One that takes `&self` only borrows it. The calls look the same.",
  link: "https://doc.rust-lang.org/book/ch05-03-method-syntax.html",
  terms: ["&self", "receiver", "consum", "ownership"],
  error: movedBy((use) => consumes(methodCalledOn(use))),
  edits: [
    {
      query: OWN_METHOD,
      expects: "fails",
      change({ method, receiver }): Change | undefined {
        if (!method || receiver?.text !== "&self") return undefined;
        const use = receiversOf(method).find((each) => isUsedAgain(each));
        return use && { replacements: [replace(receiver, "self")], ...sentences(method, use) };
      },
      example: { code: taking("&self"), becomes: "size(self)" },
    },
    {
      query: OWN_METHOD,
      expects: "compiles",
      change({ method, receiver }, { faults }): Change | undefined {
        if (!method || receiver?.text !== "self") return undefined;
        const use = receiversOf(method).find((each) => isBlamed(each, faults));
        return use && { replacements: [replace(receiver, "&self")], ...reversed(sentences(method, use)) };
      },
      example: { code: taking("self"), becomes: "size(&self)" },
    },
  ],
};
