import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { integerValueOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

const TYPED = "(let_declaration type: (primitive_type) @type value: (integer_literal) @literal)";
const MAXIMUMS = new Map([
  ["i8", 127],
  ["u8", 255],
  ["i16", 32767],
  ["u16", 65535],
  ["i32", 2147483647],
  ["u32", 4294967295],
]);

function outside(literal: string, type: string): string {
  return `\`${literal}\` is more than ${MAXIMUMS.get(type)}, the largest \`${type}\`.`;
}

export const rule: Rule = {
  title: "A literal must fit its type",
  text: "A number literal outside the range of its type is refused, by a lint that is an error by default. An integer literal that nothing else constrains is an `i32`.",
  link: "https://doc.rust-lang.org/rustc/lints/listing/deny-by-default.html#overflowing-literals",
  terms: ["out of range", "overflowing_literals", "overflow"],
  error: { codes: ["overflowing_literals"] },
  edits: [
    {
      query: TYPED,
      expects: "fails",
      change({ type, literal }): Change | undefined {
        const maximum = MAXIMUMS.get(type?.text ?? "");
        if (!type || !literal || !maximum || integerValueOf(literal) !== maximum) return undefined;
        return {
          replacements: [replace(literal, `${maximum + 1}`)],
          before: `${quoted(literal)} is the largest ${quoted(type)}, so it just fits.`,
          after: outside(`${maximum + 1}`, type.text),
        };
      },
      example: { code: "let top: i8 = 127;", becomes: "128" },
    },
    {
      query: TYPED,
      expects: "compiles",
      change({ type, literal }, { faults }): Change | undefined {
        const value = integerValueOf(literal);
        if (!type || !literal || !value || !MAXIMUMS.has(type.text) || !faultAt(literal, faults)) return undefined;
        const [wider = "i64"] =
          [...MAXIMUMS].find(([name, maximum]) => name[0] === type.text[0] && value <= maximum) ?? [];
        return {
          replacements: [replace(type, wider)],
          before: outside(literal.text, type.text),
          after: `${quoted(literal)} is within the range of \`${wider}\`.`,
        };
      },
      example: { code: "let top: u8 = 256;", becomes: "u16" },
    },
  ],
};
