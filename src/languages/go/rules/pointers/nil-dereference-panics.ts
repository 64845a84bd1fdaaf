import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeName } from "../../lookups/signatures.ts";
import { addressed, keepsItsValue, staticType } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";
import { ASSIGNED, isOnlyValueOf, mentionsOf } from "../../lookups/variable-uses.ts";
import { wantedInterface } from "../../lookups/wanted-type.ts";
import { declarationOf, usesOf } from "../../names.ts";

/** The step that the panic also rests on where a test for nil seems to guard the use. */
function unguarded(name: SyntaxNode): string {
  const wanted = mentionsOf(name).map(wantedInterface).find(Boolean);
  const isTested = name.tree.rootNode
    .descendantsOfType("binary_expression")
    .some((test) => field(test, "right")?.type === "nil" && staticType(field(test, "left")) === wanted);
  return wanted && isTested
    ? ` Put into ${quoted(wanted)}, it makes an interface that has a type and so is not nil, which gets it past the test for nil.`
    : "";
}

function sides(name: SyntaxNode, value: string): Sides {
  return {
    sound: `${quoted(name)} points to the zero value that ${quoted(value)} makes, so going through it is safe.`,
    broken: `${quoted(name)} is declared but given nothing to point to, so it is nil and going through it panics.${unguarded(name)}`,
  };
}

function allocate({ name, type, declaration }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!name || !type || !declaration || !variable || !keepsItsValue(variable)) return undefined;
  const value = `new(${type.text})`;
  const head = declaration.parent?.type === "source_file" ? `var ${name.text} =` : `${name.text} :=`;
  return mending([replace(declaration, `${head} ${value}`)], sides(name, value));
}

function leaveNil({ name, value, declaration }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!name || !value || !declaration || !variable || !keepsItsValue(variable)) return undefined;
  const isNew = calleeName(value) === "new" && !staticType(argumentsOf(value)[0]);
  if (!isNew && field(addressed(value), "body")?.namedChildCount !== 0) return undefined;
  return breaking([replace(declaration, `var ${name.text} ${staticType(value)}`)], sides(name, value.text));
}

function keepTarget({ name, statement }: Captures): Change | undefined {
  const variable = declarationOf(name);
  const target = addressed(variable?.value);
  if (!statement || !variable || !target) return undefined;
  const others = usesOf(variable).filter(({ id }) => id !== name?.id);
  if (others.some(({ parent }) => parent?.type === "expression_list")) return undefined;
  const how = staticType(target)?.match(/^\[[^\]]/) ? "indexing or slicing it goes" : "using what it points to goes";
  return mending([remove(statement)], {
    sound: `${quoted(name)} points to ${quoted(target)}, so ${how} through to that value.`,
    broken: `${quoted(name)} is set to nil, and ${how} through the pointer, which panics.`,
  });
}

function skipAllocation({ statement, name, value }: Captures): Change | undefined {
  if (!statement || !name || !value || !isOnlyValueOf(name)) return undefined;
  if (declarationOf(name)?.type?.type !== "pointer_type") return undefined;
  const target = addressed(value);
  if (!target && calleeName(value) !== "new") return undefined;
  const { sound, broken } = sides(name, value.text);
  return breaking([remove(statement)], {
    sound: target
      ? `${quoted(name)} starts as nil, but points to ${quoted(target)} by the time it is used, so going through it is safe.`
      : sound,
    broken,
  });
}

function testFirst({ statement, name }: Captures, { root }: Subject): Change | undefined {
  const variable = declarationOf(name);
  const shape = shapeOf(root, variable?.type?.text);
  if (!statement || !name || variable?.node.type !== "var_spec" || field(variable.node, "value")) return undefined;
  if ((shape !== "func" && shape !== "interface") || !keepsItsValue(variable)) return undefined;
  const start = `${quoted(name)} is declared with no value, so it is a nil ${shape === "func" ? "function" : "interface"}`;
  return mending([replace(statement, `if ${name.text} != nil {\n${statement.text}\n}`)], {
    sound: `${start}. It can still be compared with \`nil\`, and that test skips the call.`,
    broken: `${start}. The call compiles, but finds no ${shape === "func" ? "code" : "type, and so no method,"} to run.`,
  });
}

export const rule: Rule = {
  title: "Going through nil panics",
  text: "A pointer, an interface or a function can be nil, and starts so. Reading, writing or slicing through a nil pointer compiles but panics, and so does calling a nil function or a method of a nil interface.",
  link: "https://go.dev/ref/spec#Address_operators",
  terms: ["nil pointer", "nil dereference", "invalid memory address"],
  panic: /nil pointer dereference/,
  edits: [
    {
      query: "(var_declaration (var_spec . name: (_) @name . type: (pointer_type (_) @type) !value)) @declaration",
      expects: "runs",
      change: allocate,
      example: { code: "var p *int\n*p = 1\nfmt.Println(*p)", becomes: "p := new(int)" },
    },
    {
      query:
        "(short_var_declaration left: (expression_list . (identifier) @name .) right: (expression_list (_) @value)) @declaration",
      expects: "panics",
      change: leaveNil,
      example: { code: "p := new(int)\n*p = 1\nfmt.Println(*p)", becomes: "var p *int" },
    },
    {
      query:
        "(assignment_statement left: (expression_list . (identifier) @name .) right: (expression_list (nil))) @statement",
      expects: "runs",
      change: keepTarget,
      example: { code: "p := &[1]int{1}\np = nil\nfmt.Println(p[0])", becomes: "{1}\n\tfmt" },
    },
    {
      query: ASSIGNED,
      expects: "panics",
      change: skipAllocation,
      example: { code: "var p *int\np = new(int)\n*p = 1\nfmt.Println(*p)", becomes: "*int\n\t*p" },
    },
    {
      query: `(statement_list (expression_statement (call_expression function: [(identifier) @name (selector_expression operand: (identifier) @name)])) @statement)`,
      expects: "runs",
      change: testFirst,
      example: { code: "var done func()\ndone()", becomes: "if done != nil" },
    },
  ],
};
