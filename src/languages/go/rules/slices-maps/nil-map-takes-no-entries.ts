import { insertAfter, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { ASSIGNED, elementWritesTo, INITIALISED, isOnlyValueOf, UNINITIALISED } from "../../lookups/variable-uses.ts";
import { assignedIn, declarationOf, rootName, statementOf, typeOf, underlying } from "../../names.ts";

function unmade(map: string): string {
  return `\`${map}\` is still a nil map when an entry is stored in it.`;
}

function made(map: string): string {
  return `\`${map}\` is given an empty map, not a nil one, so entries can be stored in it.`;
}

function isEmptyMap(value: SyntaxNode | undefined): boolean {
  return kindOf(value) === "map" && (isCallTo(value, "make") || field(value, "body")?.namedChildCount === 0);
}

function toNil({ statement, name, value }: Captures): Change | undefined {
  const type = typeOf(value);
  if (!statement || !name || !type || !isEmptyMap(value) || elementWritesTo(name).length === 0) return undefined;
  return {
    replacements: [replace(statement, `var ${name.text} ${type.text}`)],
    before: made(name.text),
    after: unmade(name.text),
  };
}

function makeVariable({ statement, name, type }: Captures): Change | undefined {
  if (!statement || !name || !type || underlying(type)?.type !== "map_type") return undefined;
  const start = functionAround(name) ? `${name.text} :=` : `var ${name.text} =`;
  return {
    replacements: [replace(statement, `${start} make(${type.text})`)],
    before: unmade(name.text),
    after: made(name.text),
  };
}

function makeField({ declaration, type }: Captures, { root }: Subject): Change | undefined {
  if (underlying(type)?.type !== "map_type") return undefined;
  // An embedded field is named after its type.
  const name = field(declaration, "name") ?? type;
  const store = assignedIn(root).find(
    (place) => place.type === "index_expression" && field(field(place, "operand"), "field")?.text === name?.text,
  );
  const map = field(store, "operand");
  const owner = statementOf(declarationOf(rootName(map))?.node);
  if (!name || !type || !map || !owner) return undefined;
  return {
    replacements: [insertAfter(owner, `\n${map.text} = make(${type.text})`)],
    before: `The field \`${map.text}\` starts as a nil map, and is still one when an entry is stored in it.`,
    after: made(map.text),
  };
}

function counted(declaration: string, map = "m"): string {
  return `${declaration}\n${map}["a"]++\nfmt.Println(${map})`;
}

function skipMaking({ statement, name, value }: Captures): Change | undefined {
  if (!statement || !name || !isEmptyMap(value) || !isOnlyValueOf(name)) return undefined;
  return { replacements: [remove(statement)], before: made(name.text), after: unmade(name.text) };
}

function leaveFieldOut({ type, entry, name, value }: Captures): Change | undefined {
  if (!entry || !name || underlying(type)?.type !== "struct_type" || !isEmptyMap(value)) return undefined;
  const last = entry.nextSibling?.type === "," ? entry.nextSibling : entry;
  return {
    replacements: [{ from: entry.startIndex, to: last.endIndex, text: "" }],
    before: `The literal gives the field \`${name.text}\` an empty map, not a nil one, so entries can be stored in it.`,
    after: `The literal leaves out the field \`${name.text}\`, so that is a nil map when an entry is stored in it.`,
  };
}

export const rule: Rule = {
  title: "A nil map takes no entries",
  text: "A map's zero value is nil. It can be read like an empty map, but storing an entry panics until `make` or a literal has created the map.",
  link: "https://go.dev/ref/spec#Map_types",
  terms: ["nil map", "make(map", "uninitiali"],
  panic: /assignment to entry in nil map/,
  everyday: true,
  edits: [
    {
      query: INITIALISED,
      expects: "panics",
      change: toNil,
      example: { code: counted("m := map[string]int{}"), becomes: "var m map" },
    },
    {
      query: UNINITIALISED,
      expects: "runs",
      change: makeVariable,
      example: { code: counted("var m map[string]int"), becomes: "m := make(" },
    },
    {
      query: "(field_declaration type: (_) @type) @declaration",
      expects: "runs",
      change: makeField,
      example: { code: counted("type tally struct{ m map[string]int }\nvar t tally", "t.m"), becomes: "t.m = make(" },
    },
    {
      query: ASSIGNED,
      expects: "panics",
      change: skipMaking,
      example: { code: counted("var m map[string]int\nm = make(map[string]int)"), becomes: "int\n\tm[" },
    },
    {
      query: `(composite_literal type: (type_identifier) @type body: (literal_value
        (keyed_element . (literal_element (identifier) @name) . (literal_element (_) @value)) @entry))`,
      expects: "panics",
      change: leaveFieldOut,
      example: {
        code: counted("type tally struct{ m map[string]int }\nt := tally{m: map[string]int{}}", "t.m"),
        becomes: "tally{}",
      },
    },
  ],
};
