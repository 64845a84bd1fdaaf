import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { elementWritesTo, INITIALISED, UNINITIALISED } from "../../lookups/variable-uses.ts";
import { assignedIn, declarationOf, rootName, statementOf, typeOf, underlying } from "../../names.ts";

function unmade(map: string): string {
  return `\`${map}\` is still a nil map when an entry is stored in it.`;
}

function made(map: string): string {
  return `\`${map}\` is given an empty map, not a nil one, so entries can be stored in it.`;
}

function toNil({ statement, name, value }: Captures): Change | undefined {
  const type = typeOf(value);
  if (!statement || !name || !type || kindOf(value) !== "map" || elementWritesTo(name).length === 0) return undefined;
  if (!isCallTo(value, "make") && field(value, "body")?.namedChildCount !== 0) return undefined;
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
  ],
};
