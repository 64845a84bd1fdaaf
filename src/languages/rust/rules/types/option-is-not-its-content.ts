import type { Fault } from "../../../language.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isFloat, isInteger, SOME_FLOAT, typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn, typesIn } from "../../lookups/fault-details.ts";
import { atMethod, methodCall, replaceMethod, wrappedBy } from "../../lookups/method-calls.ts";

const WRAPPER = /^(Option|Result)</;

function isUnopened(fault: Fault): boolean {
  if (fault.code === "E0369")
    return /^E0369: cannot/.test(fault.message) && namesIn(fault).some((type) => WRAPPER.test(type));
  const [expected = "", found = ""] = typesIn(fault);
  const content = found.replace(WRAPPER, "");
  const isNumber =
    (isInteger(expected) && /^(\{integer\}|[iu](\d+|size))/.test(content)) ||
    (isFloat(expected) && content.startsWith(SOME_FLOAT));
  return (
    WRAPPER.test(found) &&
    !WRAPPER.test(expected) &&
    expected !== "()" &&
    (isNumber || content.startsWith(expected) || content.startsWith("_"))
  );
}

function wrapped(value: SyntaxNode, fault?: Fault): string {
  const told = fault && [...typesIn(fault), ...namesIn(fault)].map((type) => WRAPPER.exec(type)?.[1]).find(Boolean);
  const kind =
    told ??
    WRAPPER.exec(typeOf(value) ?? "")?.[1] ??
    (methodCall(value)?.method.text === "parse" ? "Result" : undefined);
  const wrapper = kind === "Option" ? "an `Option`" : kind ? "a `Result`" : "an `Option` or a `Result`";
  return `${quoted(value)} is ${wrapper}, and it is used as if it were the value inside.`;
}

function opened(value: SyntaxNode, method: string): string {
  return `\`${method}\` takes the value out of ${quoted(value)}, so it has the plain type that is needed.`;
}

export const rule: Rule = {
  title: "An `Option` or a `Result` is not the value in it",
  text: "`Option<T>` and `Result<T, E>` are types apart from `T`, even when they surely hold one. Take the value out first, by a pattern, `?` or a method such as `unwrap`.",
  link: "https://doc.rust-lang.org/std/option/index.html#extracting-the-contained-value",
  terms: ["Option", "unwrap"],
  everyday: true,
  error: { codes: ["E0277", "E0308", "E0369"], where: (_, fault) => isUnopened(fault) },
  edits: [
    atMethod(["unwrap", "expect", "unwrap_or"], {
      expects: "fails",
      change: (call) =>
        call.call.parent?.type === "field_expression"
          ? undefined
          : {
              replacements: [replaceMethod(call, "")],
              before: opened(call.receiver, call.method.text),
              after: wrapped(call.receiver),
            },
      example: { code: 'let age: u8 = "7".parse().unwrap();', becomes: ".parse();" },
    }),
    {
      query:
        "[(let_declaration type: (_) value: (_) @value) (binary_expression (_) @value) (arguments (identifier) @value)]",
      expects: "compiles",
      change({ value }, { faults }): Change | undefined {
        if (
          !value ||
          !["identifier", "call_expression"].includes(value.type) ||
          wrappedBy(value, "Some", "Ok") ||
          !faultAt(value, faults)
        )
          return undefined;
        return {
          replacements: [insertAfter(value, ".unwrap()")],
          before: wrapped(value, faultAt(value, faults)),
          after: opened(value, "unwrap"),
        };
      },
      example: { code: "let age = Some(7);\nlet next = age + 1;", becomes: "age.unwrap() + 1" },
    },
  ],
};
