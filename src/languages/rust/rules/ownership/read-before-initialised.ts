import { insertAfter, remove, swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { declaringMut } from "../../lookups/mutability.ts";
import { isAssigned, mentionsOf } from "../../lookups/variable-flow.ts";
import { bindingOf } from "../../names.ts";

export const rule: Rule = {
  title: "A variable must be given a value on every path",
  text: "A variable has no default value. It can be used only where every path has assigned all of it, and the compiler does not work out which way a condition goes.",
  link: "https://doc.rust-lang.org/error_codes/E0381.html",
  terms: ["uninitiali", "initiali", "E0381"],
  error: { codes: ["E0381"] },
  edits: [
    {
      query: `(if_expression alternative: (else_clause
        (block . (expression_statement (assignment_expression left: (identifier) @name)) .)) @otherwise)`,
      expects: "fails",
      change: ({ name, otherwise }) =>
        name && otherwise && bindingOf(name)?.node.type === "let_declaration" && !bindingOf(name)?.value
          ? {
              replacements: [remove(otherwise)],
              before: `Every path through the \`if\` that goes on assigns ${quoted(name)}, so it has a value wherever it is used.`,
              after: `The \`if\` has no final \`else\`, so there is a path on which ${quoted(name)} is used without a value.`,
            }
          : undefined,
      example: {
        code: 'let size;\nif 1 < 2 {\nsize = 1;\n} else {\nsize = 2;\n}\nprintln!("{size}");',
        becomes: "size = 1;\n    }\n",
      },
    },
    {
      query: "(let_declaration pattern: (identifier) @name type: (primitive_type) @type !value)",
      expects: "compiles",
      change({ name, type }, { faults }): Change | undefined {
        if (!name || !type || !isBlamed(name, faults)) return undefined;
        const zero = type.text === "bool" ? "false" : type.text.startsWith("f") ? "0.0" : "0";
        return {
          replacements: [
            insertAfter(type, ` = ${zero}`),
            ...(mentionsOf(name).some(isAssigned) ? declaringMut(name) : []),
          ],
          before: `${quoted(name)} is declared without a value, and some path uses it before it is given one.`,
          after: `${quoted(name)} starts as ${quoted(zero)}, so it has a value on every path.`,
        };
      },
      example: { code: 'let size: u8;\nif 1 < 2 {\nsize = 1;\n}\nprintln!("{size}");', becomes: "mut size: u8 = 0" },
    },
    {
      query:
        "((expression_statement) @use . (expression_statement (assignment_expression left: (identifier) @name)) @assignment)",
      expects: "compiles",
      change: ({ use, name, assignment }, { faults }) =>
        use && name && assignment && isBlamed(name, faults) && faultAt(use, faults)
          ? {
              replacements: swap(use, assignment),
              before: `${quoted(name)} is declared without a value, and is used before the assignment that gives it one.`,
              after: `${quoted(name)} is declared without a value, but is assigned one before it is used.`,
            }
          : undefined,
      example: { code: 'let size: u8;\nprintln!("{size}");\nsize = 1;', becomes: "size = 1;\n    println" },
    },
  ],
};
