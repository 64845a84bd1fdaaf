import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { neededBy } from "../../lookups/demands.ts";
import { isFloat, isInteger, SOME_FLOAT, SOME_INTEGER } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, typesIn } from "../../lookups/fault-details.ts";
import { wrappedBy } from "../../lookups/method-calls.ts";

const WRAPPERS = new Map([
  ["Option", "Some"],
  ["Result", "Ok"],
]);

/** `Some` or `Ok`, if that is all that the value lacks. */
function wrapperWanted(fault: Fault): string | undefined {
  const [expected = "", found = "()"] = typesIn(fault);
  const [name = "", content = ""] = expected.split(/<(.*)/);
  const first = content.split(/[,>]/)[0];
  const fits =
    content.startsWith(`${found},`) ||
    content === `${found}>` ||
    (found === SOME_INTEGER && isInteger(first)) ||
    (found === SOME_FLOAT && isFloat(first));
  return fits && found !== "()" ? WRAPPERS.get(name) : undefined;
}

function bare(value: SyntaxNode, wrapper: string, spot = value): string {
  return `${quoted(value)} is a plain value, and without \`${wrapper}\` around it, it is not the ${wrapper === "Some" ? "`Option`" : "`Result`"} that ${neededBy(spot)}.`;
}

function wrapped(value: SyntaxNode, wrapper: string, spot = value): string {
  return `${quoted(value)} is put in \`${wrapper}\`, which makes it the ${wrapper === "Some" ? "`Option`" : "`Result`"} that ${neededBy(spot)}.`;
}

export const rule: Rule = {
  title: "A value is not wrapped in `Some` or `Ok` for you",
  text: "A `T` never becomes an `Option<T>` or a `Result<T, E>` implicitly, not even as a function's result. Write `Some` or `Ok` around it.",
  link: "https://doc.rust-lang.org/std/option/index.html",
  terms: ["Some(", "Ok("],
  everyday: true,
  error: { codes: ["E0308"], where: (_, fault) => wrapperWanted(fault) !== undefined },
  edits: [
    {
      query:
        "(function_item return_type: (generic_type) body: (block (call_expression function: (identifier) @wrapper) @call .))",
      expects: "fails",
      change({ call, wrapper }): Change | undefined {
        const value = wrappedBy(call, "Some", "Ok");
        if (!call || !wrapper || !value || value.text === "()") return undefined;
        return {
          replacements: [replace(call, value.text)],
          before: wrapped(value, wrapper.text, call),
          after: bare(value, wrapper.text, call),
        };
      },
      example: { code: "fn half(n: u8) -> Option<u8> { Some(n / 2) }", becomes: "  n / 2" },
    },
    {
      query:
        "[(block (_expression) @value .) (return_expression (_) @value) (let_declaration type: (_) value: (_) @value)]",
      expects: "compiles",
      change({ value }, { faults }): Change | undefined {
        const fault = faultAt(value, faults);
        const wrapper = fault && wrapperWanted(fault);
        return value && wrapper
          ? {
              replacements: [replace(value, `${wrapper}(${value.text})`)],
              before: bare(value, wrapper),
              after: wrapped(value, wrapper),
            }
          : undefined;
      },
      example: { code: "fn half(n: u8) -> Result<u8, String> { n / 2 }", becomes: "Ok(n / 2)" },
    },
  ],
};
