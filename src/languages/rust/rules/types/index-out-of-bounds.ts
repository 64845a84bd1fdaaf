import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { alsoInMacros, isFormatted } from "../../lookups/macro-arguments.ts";
import { atMethod } from "../../lookups/method-calls.ts";

export const rule: Rule = {
  title: "An index past the end panics",
  text: "Positions go from 0 to `len() - 1`. Indexing past the end panics, where `get` would give `None`. The compiler refuses it only for an array, and only where it sees the index without running a call.",
  link: "https://doc.rust-lang.org/std/vec/struct.Vec.html#indexing",
  terms: ["out of bounds", "out-of-bounds", "bounds check", ".get("],
  panic: /^index out of bounds|^range (start|end) index \d+ out of range/,
  edits: [
    atMethod(["get"], {
      expects: "panics",
      change({ call, receiver, args: [index] }): Change | undefined {
        if (!index || !(isFormatted(call) || call.parent?.type === "let_declaration")) return undefined;
        return {
          replacements: [replace(call, `&${receiver.text}[${index.text}]`)],
          before: `${quoted(index)} is past the end of ${quoted(receiver)}, so \`get\` gives \`None\` and does not panic.`,
          after: `${quoted(index)} is past the end of ${quoted(receiver)}, so indexing panics.`,
        };
      },
      example: { code: 'let sizes = vec![1, 2];\nprintln!("{:?}", sizes.get(2));', becomes: "&sizes[2]" },
    }),
    alsoInMacros('"["', {
      query: '(index_expression (_) @list "[" @at (_) @index) @access',
      expects: "runs",
      change({ access, list, index }): Change | undefined {
        const whole = access?.parent?.type === "reference_expression" ? access.parent : access;
        if (!whole || !list || !index) return undefined;
        // An `Option` can't be printed with `{}`.
        const format = isFormatted(whole) && whole.parent?.namedChildCount === 2 ? whole.parent.firstNamedChild : null;
        const debug = format ? [replace(format, format.text.replace("{}", "{:?}"))] : [];
        return {
          replacements: [...debug, replace(whole, `${list.text}.get(${index.text})`)],
          before: `${quoted(index)} is past the end of ${quoted(list)}, so indexing panics.`,
          after: `${quoted(index)} is past the end of ${quoted(list)}, so \`get\` gives \`None\` and does not panic.`,
        };
      },
      example: { code: 'let sizes = vec![1, 2];\nprintln!("{}", sizes[2]);', becomes: '"{:?}", sizes.get(2)' },
    }),
  ],
};
