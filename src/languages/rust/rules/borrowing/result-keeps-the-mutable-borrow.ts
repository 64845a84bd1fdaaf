import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { lifetimeParametersOf, marking, referencesIn } from "../../lookups/lifetime-marks.ts";
import { clashesAt, isDowngraded, reorderings } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "A `&` returned from `&mut self` keeps the mutable borrow",
  text: "A result with an elided lifetime extends the borrow of `self`. If that is `&mut self`, the value stays mutably borrowed until the result's last use, even though the result is only a `&`.",
  link: "https://doc.rust-lang.org/nomicon/lifetime-mismatch.html",
  terms: ["borrow", "downgrad", "elision", "lifetime"],
  error: { codes: ["E0499", "E0502"], where: (root, fault) => clashesAt(root, fault).some(isDowngraded) },
  edits: [
    ...reorderings({
      suits: isDowngraded,
      harm: (owner) => `and it came from a \`&mut self\` method, so ${owner} is mutably borrowed all that time`,
      example: {
        setup:
          "struct Tally(u8);\nimpl Tally {\nfn bump(&mut self) -> &u8 { &self.0 }\nfn look(&self) {}\n}\nlet mut tally = Tally(1);\nlet count = tally.bump();",
        touch: "tally.look();",
        use: 'println!("{count}");',
      },
    }),
    {
      query:
        "(impl_item !trait body: (declaration_list (function_item name: (_) @method return_type: (_) @result))) @impl",
      expects: "compiles",
      change({ impl, method, result }, { root, faults }): Change | undefined {
        const [lifetime] = lifetimeParametersOf(impl);
        const clash = faults
          .flatMap((fault) => clashesAt(root, fault))
          .find(
            (each) => isDowngraded(each) && field(field(each.holder.value, "function"), "field")?.text === method?.text,
          );
        if (!lifetime || !clash) return undefined;
        const [holder, owner] = [quoted(clash.holder.name), quoted(clash.owner)];
        return {
          replacements: referencesIn(result).map((reference) => marking(reference, lifetime.text)),
          before: `The result of ${quoted(method)} takes its lifetime from \`&mut self\`, so ${holder} keeps ${owner} mutably borrowed, and is still used after ${owner} is borrowed again.`,
          after: `The result of ${quoted(method)} has the lifetime ${quoted(lifetime)}, not that of \`&mut self\`, so ${holder} does not keep ${owner} borrowed.`,
        };
      },
      example: {
        code: "struct Feed<'a>(&'a str);\nimpl<'a> Feed<'a> {\nfn read(&mut self) -> &str { self.0 }\n}\nfn main() {\nlet mut feed = Feed(\"a\");\nlet one = feed.read();\nlet other = feed.read();\nprintln!(\"{one} {other}\");\n}",
        becomes: "-> &'a str",
      },
    },
  ],
};
