import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callTaking, isCallTo } from "../../lookups/call-parts.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { kindOf, zeroValueOf } from "../../lookups/value-kinds.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";
import { declarationOf, typeOf, underlying } from "../../names.ts";

function zeroIn(map: SyntaxNode | undefined): string | undefined {
  const zero = kindOf(map) === "map" ? zeroValueOf(field(underlying(typeOf(map)), "value")) : undefined;
  return zero?.endsWith("}") ? undefined : zero;
}

function byPresence(element: SyntaxNode): string {
  return `\`ok\` tells whether \`${element.text}\` has an entry, even if that entry holds the zero value.`;
}

function byValue(element: SyntaxNode, zero: string): string {
  return `\`${element.text}\` is \`${zero}\` both for a missing key and for one that stores \`${zero}\`, so the test treats them alike.`;
}

function toValueTest({ header, element, condition }: Captures): Change | undefined {
  const zero = zeroIn(field(element, "operand"));
  if (!header || !element || !condition || !zero || header.text !== `_, ok := ${element.text}`) return undefined;
  const operator = { ok: "!=", "!ok": "==" }[condition.text];
  if (!operator || zero === "false") return undefined;
  return {
    replacements: [{ from: header.startIndex, to: condition.endIndex, text: `${element.text} ${operator} ${zero}` }],
    before: byPresence(element),
    after: byValue(element, zero),
  };
}

function toPresenceTest({ element, operator, zero, condition }: Captures): Change | undefined {
  if (!element || !condition || !zero || zero.text !== zeroIn(field(element, "operand"))) return undefined;
  return {
    replacements: [replace(condition, `_, ok := ${element.text}; ${operator?.text === "==" ? "!" : ""}ok`)],
    before: byValue(element, zero.text),
    after: byPresence(element),
  };
}

function toStoredZero({ call }: Captures): Change | undefined {
  const [map, key] = argumentsOf(call);
  const zero = zeroIn(map);
  if (!call || !map || !key || !zero || !isCallTo(call, "delete")) return undefined;
  const isPrinted = mentionsOf(map).some((use) => calleeName(callTaking(use)).startsWith("fmt.Print"));
  const order =
    isPrinted && (field(declarationOf(map)?.value, "body")?.namedChildCount ?? 2) > 1
      ? " `fmt` prints a map in the order of its keys."
      : "";
  return {
    replacements: [replace(call, `${map.text}[${key.text}] = ${zero}`)],
    before: `After \`${call.text}\`, \`${map.text}\` has no entry for that key at all.${order}`,
    after: `Storing \`${zero}\` removes nothing: \`${map.text}\` has an entry for \`${key.text}\`, which holds that value.${order}`,
  };
}

function tested(header: string): string {
  return `m := map[string]int{"a": 0}\nif ${header} {\nfmt.Println("found")\n}\nfmt.Println("done")`;
}

export const rule: Rule = {
  title: "A missing key reads as zero, but zero is not missing",
  text: "An entry that holds the zero value is still an entry, until `delete` removes it. Reading a missing key gives the zero value too, and `v, ok := m[k]` tells the two apart.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["comma ok", "comma-ok", "missing key", "delete("],
  edits: [
    {
      query:
        "(if_statement initializer: (short_var_declaration right: (expression_list (index_expression) @element)) @header condition: (_) @condition)",
      expects: "other-output",
      change: toValueTest,
      example: { code: tested('_, ok := m["a"]; ok'), becomes: "!= 0" },
    },
    {
      query: `(if_statement !initializer
        condition: (binary_expression left: (index_expression) @element ["==" "!="] @operator right: (_) @zero) @condition)`,
      expects: "other-output",
      change: toPresenceTest,
      example: { code: tested('m["a"] != 0'), becomes: "; ok {" },
    },
    {
      query: "(expression_statement (call_expression) @call)",
      expects: "other-output",
      change: toStoredZero,
      example: { code: 'm := map[string]int{"a": 1}\ndelete(m, "a")\nfmt.Println(len(m))', becomes: 'm["a"] = 0' },
    },
  ],
};
