import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { writtenAt } from "../../lookups/blame.ts";
import { OWN_METHOD, receiversOf } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut } from "../../lookups/mutability.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function sentences(method: SyntaxNode): Sentences {
  return {
    before: `${quoted(method)} takes \`&mut self\`, so it may change the value it is called on.`,
    after: `${quoted(method)} takes only \`&self\`, yet its body needs to change the value it is called on.`,
  };
}

function taking(receiver: string): string {
  return `struct Tally(u8);\nimpl Tally {\nfn bump(${receiver}) { self.0 += 1; }\n}\nfn main() {\nlet mut tally = Tally(0);\ntally.bump();\n}`;
}

export const rule: Rule = {
  title: "A method that changes self takes &mut self",
  text: "`&self` is a shared reference, so the method can't assign to a field or borrow one mutably, however the caller's variable is declared. That takes `&mut self`.",
  link: "https://doc.rust-lang.org/book/ch05-03-method-syntax.html",
  terms: ["&mut self", "mut self", "receiver"],
  everyday: true,
  error: {
    codes: ["E0594", "E0596"],
    message: /`\*?self\b.*behind a `&` reference/,
    where: (root, fault) =>
      writtenAt(root, fault, "function_item").at(-1)?.descendantsOfType("self_parameter")[0]?.text === "&self",
  },
  edits: [
    {
      query: OWN_METHOD,
      expects: "fails",
      change: ({ method, receiver }) =>
        method && receiver?.text === "&mut self"
          ? { replacements: [replace(receiver, "&self")], ...sentences(method) }
          : undefined,
      example: { code: taking("&mut self"), becomes: "bump(&self)" },
    },
    {
      query: OWN_METHOD,
      expects: "compiles",
      change({ method, receiver }, { faults }): Change | undefined {
        const item = method?.parent;
        if (!item || receiver?.text !== "&self" || !faults.some(({ line }) => isOnLine(item, line))) return undefined;
        const owners = new Map(receiversOf(method).map((use) => [bindingOf(use)?.name.id, use]));
        return {
          replacements: [replace(receiver, "&mut self"), ...[...owners.values()].flatMap(declaringMut)],
          ...reversed(sentences(method)),
        };
      },
      example: { code: taking("&self"), becomes: "bump(&mut self)" },
    },
  ],
};
