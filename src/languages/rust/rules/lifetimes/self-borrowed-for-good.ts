import type { Fault } from "../../../language.ts";
import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { receiversOf } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { lifetimeOf } from "../../lookups/lifetime-marks.ts";
import { isMutable } from "../../lookups/mutability.ts";

/** Whether a receiver is `&'a mut self`, where `'a` is a parameter of the type itself. */
function isForGood(receiver: SyntaxNode): boolean {
  const own = field(enclosing(receiver, "impl_item"), "type")?.descendantsOfType("lifetime") ?? [];
  return isMutable(receiver) && own.some(({ text }) => text === lifetimeOf(receiver)?.text);
}

/** The blamed variable, if the method is called on it before an error's line. */
function lockedBy(receiver: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  const method = field(receiver.parent?.parent, "name");
  const calls = method && isForGood(receiver) ? receiversOf(method) : [];
  return calls.find((use) => isBlamed(use, [fault]) && use.startPosition.row + 1 < fault.line);
}

export const rule: Rule = {
  title: "`&'a mut self` borrows a value for good",
  text: "If `'a` is the type's own lifetime parameter, `&'a mut self` borrows the value mutably for as long as it can be used at all. A plain `&mut self` gets a fresh lifetime for each call.",
  link: "https://doc.rust-lang.org/nomicon/subtyping.html#variance",
  terms: ["lifetime", "invarian", "'a mut self"],
  error: {
    codes: ["E0499", "E0502"],
    where: (root, fault) => root.descendantsOfType("self_parameter").some((receiver) => lockedBy(receiver, fault)),
  },
  edits: [
    {
      query:
        "(function_item name: (_) @method parameters: (parameters (self_parameter (lifetime) @lifetime) @receiver) !return_type)",
      expects: "compiles",
      change({ method, lifetime, receiver }, { faults }): Change | undefined {
        const [owner] = faults.flatMap((fault) => (receiver && lockedBy(receiver, fault)) ?? []);
        if (!owner || !lifetime) return undefined;
        return {
          replacements: [remove(lifetime)],
          before: `${quoted(method)} takes ${quoted(receiver)}, so one call leaves ${quoted(owner)} mutably borrowed, and it can't be borrowed again.`,
          after: `${quoted(method)} takes a plain \`&mut self\`, so its borrow of ${quoted(owner)} ends with the call.`,
        };
      },
      example: {
        code: "struct View<'a>(&'a u8);\nimpl<'a> View<'a> {\nfn touch(&'a mut self) {}\n}\nfn main() {\nlet mut view = View(&1);\nview.touch();\nview.touch();\n}",
        becomes: "(&mut self)",
      },
    },
  ],
};
