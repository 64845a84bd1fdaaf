import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { methodNamed } from "../../lookups/members.ts";
import { missingMemberOf } from "../../lookups/mismatches.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { bareName, definitionOf } from "../../lookups/type-definitions.ts";
import { methodsOf } from "../../names.ts";

/** Methods of standard types, which the program's own declarations can't vouch for. */
const STANDARD: Record<string, RegExp> = {
  "sync.Mutex": /^(Lock|Unlock|TryLock)$/,
  "sync.RWMutex": /^R?(Lock|Unlock)$/,
  "time.Duration": /^(String|Hours|Minutes|Seconds|Milliseconds)$/,
  "time.Time": /^(String|Format|Add|Sub|Before|After|Year|Unix|IsZero)$/,
};

function sourceOf(root: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  const { type = "", member = "" } = missingMemberOf(fault) ?? {};
  const source = field(definitionOf(root, bareName(type)), "type");
  return source && (methodNamed(root, source.text, member) || STANDARD[source.text]?.test(member)) ? source : undefined;
}

function sides(name: SyntaxNode | undefined, source: SyntaxNode): Sides {
  return {
    sound: `${quoted(name)} is an alias of ${quoted(source)}, so it is the same type, with the same methods.`,
    broken:
      source.type === "pointer_type"
        ? `${quoted(name)} is a new type defined from ${quoted(source)}, and a defined pointer type has no methods, not even those of what it points to.`
        : `${quoted(name)} is a new type defined from ${quoted(source)}, so it has none of the methods declared on ${quoted(source)}.`,
  };
}

function toAlias(fault: Fault, root: SyntaxNode): Mend | undefined {
  const source = sourceOf(root, fault);
  return source && { replacements: [insertBefore(source, "= ")], ...sides(field(source.parent, "name"), source) };
}

function toDefinition({ alias, name, type }: Captures, { root }: Subject): Change | undefined {
  if (!alias || !name || !type || (methodsOf(root, type.text).length === 0 && !STANDARD[type.text])) return undefined;
  return breaking([replace(alias, `${name.text} ${type.text}`)], sides(name, type));
}

function crate(sign: string): string {
  return `type box struct{}\nfunc (box) open() {}\ntype crate ${sign} box\ncrate{}.open()`;
}

export const rule: Rule = {
  title: "A defined type does not inherit methods",
  text: "`type B A` gives `B` the underlying type of `A`, fields included, but not the methods declared on `A`. To keep them, use an alias or embed `A` in a struct.",
  link: "https://go.dev/ref/spec#Type_definitions",
  terms: ["inherit", "alias", "defined type", "method set"],
  error: { codes: ["MissingFieldOrMethod"], where: (root, fault) => sourceOf(root, fault) !== undefined },
  edits: [
    {
      query: "(type_alias name: (_) @name type: (_) @type !type_parameters) @alias",
      expects: "fails",
      change: toDefinition,
      example: { code: crate("="), becomes: "type crate box" },
    },
    mendingEdit({ code: crate(""), becomes: "crate = box" }, toAlias),
  ],
};
