import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isSpawned } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";

function demandIn(parameter: SyntaxNode): string {
  const item = parameter.parent?.parent;
  const isSent = item?.descendantsOfType("closure_expression").some(isSpawned);
  const box = item
    ?.descendantsOfType("generic_type")
    .find((type) => field(type, "type")?.text === "Box" && type.descendantsOfType("dynamic_type").length > 0);
  if (isSent && !box) return "given to `spawn`, which requires `'static`";
  if (isSent || !box) return "used where `'static` is required";
  return `put in a ${quoted(box)}${box.descendantsOfType("lifetime").length > 0 ? "" : ", whose contents must be `'static` unless it names another lifetime"}`;
}

export const rule: Rule = {
  title: "A type parameter may hold a borrow",
  text: "A type parameter may stand for a type that holds a short-lived reference, so it outlives a lifetime only if a bound says so. `Box<dyn Trait>` and `thread::spawn` both ask for `'static`.",
  link: "https://doc.rust-lang.org/error_codes/E0310.html",
  terms: ["'static", "lifetime bound", "live long enough", "E0310"],
  error: { codes: ["E0309", "E0310", "E0311"] },
  example: "fn boxed<T: ToString>(item: T) -> Box<dyn ToString> { Box::new(item) }",
  edits: [
    {
      query: "(type_parameter name: (_) @name) @parameter",
      expects: "compiles",
      change({ name, parameter }, { faults }): Change | undefined {
        const own = faults.filter((fault) => fault.code === "E0310" && namesIn(fault)[0] === name?.text);
        if (!parameter || !faultAt(parameter.parent?.parent ?? undefined, own)) return undefined;
        return {
          replacements: [insertAfter(parameter, `${field(parameter, "bounds") ? " +" : ":"} 'static`)],
          before: `${quoted(name)} has no \`'static\` bound, so it might hold a short-lived borrow, yet it is ${demandIn(parameter)}.`,
          after: `The \`'static\` bound on ${quoted(name)} rules out short-lived borrows in it, so it can be ${demandIn(parameter)}.`,
        };
      },
      example: { code: "fn boxed<T: ToString>(item: T) -> Box<dyn ToString> { Box::new(item) }", becomes: "+ 'static" },
    },
  ],
};
