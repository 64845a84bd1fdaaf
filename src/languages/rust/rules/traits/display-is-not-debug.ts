import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { derivedBy } from "../../lookups/derive-lists.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";

const FORMAT = "(macro_invocation (token_tree . (string_literal) @format))";
const STANDARD =
  /^&*(\[|\((?!\))|(std::\w+::)?(Vec|VecDeque|Option|Result|Hash(Map|Set)|BTree(Map|Set)|Range|PathBuf|Duration)\b)/;

/** The one `{...}` of a format string. */
function placeholderOf({ text }: SyntaxNode): string | undefined {
  const [, inner, ...more] = text.split("{");
  return inner?.includes("}") && more.length === 0 ? `{${inner.split("}")[0]}}` : undefined;
}

function needsDisplay(placeholder: string): string {
  return `\`${placeholder}\` needs \`Display\`, and the value that it is given has \`Debug\` but not that.`;
}

function needsDebug(placeholder: string): string {
  return `\`${placeholder}\` needs only \`Debug\`, which the value has, so its lack of \`Display\` does not matter.`;
}

export const rule: Rule = {
  title: "`{}` needs `Display`, and `Debug` won't do",
  text: "`{}` formats with `Display` and `{:?}` with `Debug`. `Display` can't be derived, and arrays, collections, tuples, `Option` and the like have `Debug` but no `Display`.",
  link: "https://doc.rust-lang.org/std/fmt/index.html#fmtdisplay-vs-fmtdebug",
  terms: ["`Display`", "fmt::Display", "Display trait"],
  everyday: true,
  error: {
    codes: ["E0277"],
    message: /doesn't implement `(std::fmt::)?Display`\n.*default formatter/,
    where(root, fault): boolean {
      // With no derive at all, the type's impls may merely have been left out.
      const [type = ""] = namesIn(fault);
      return STANDARD.test(type) || derivedBy(ownType(root, type)).includes("Debug");
    },
  },
  edits: [
    {
      query: FORMAT,
      expects: "fails",
      change({ format }): Change | undefined {
        const debug = format && placeholderOf(format);
        if (!format || !debug?.endsWith(":?}")) return undefined;
        const display = debug.replace(":?}", "}");
        return {
          replacements: [replace(format, format.text.replace(debug, display))],
          before: needsDebug(debug),
          after: needsDisplay(display),
        };
      },
      example: { code: 'let sizes = vec![1, 2];\nprintln!("{sizes:?}");', becomes: "{sizes}" },
    },
    {
      query: FORMAT,
      expects: "compiles",
      change({ format }, { faults }): Change | undefined {
        const display = format && placeholderOf(format);
        if (!format || !display || display.includes(":") || !faultAt(format.parent ?? format, faults)) return undefined;
        const debug = display.replace("}", ":?}");
        return {
          replacements: [replace(format, format.text.replace(display, debug))],
          before: needsDisplay(display),
          after: needsDebug(debug),
        };
      },
      example: { code: 'println!("{}", (1, 2));', becomes: "{:?}" },
    },
  ],
};
