import type { Fault } from "../../../language.ts";
import { insertAfter, type Replacement, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { relianceOn } from "../../lookups/demands.ts";
import { bareName } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn, nodesAt } from "../../lookups/fault-details.ts";
import { memberOf } from "../../lookups/trait-methods.ts";

const TRAITS_BY_MESSAGE: [RegExp, string][] = [
  [/doesn't implement `(std::fmt::)?Display`/, "Display"],
  [/doesn't implement `(std::fmt::)?Debug`/, "Debug"],
  [/operation `[<>]=?`/, "PartialOrd"],
  [/operation `[=!]=`/, "PartialEq"],
  [/named `clone`/, "Clone"],
  [/named `default`/, "Default"],
];

const OPERATORS: Record<string, string> = { add: "Add", subtract: "Sub", multiply: "Mul", divide: "Div" };

/** The declaration of the type parameter that an error is about. */
function parameterIn(root: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  const names = namesIn(fault).map((name) => bareName(name.split(": ")[0]));
  return nodesAt(root, fault, "function_item", "impl_item")
    .flatMap((item) => field(item, "type_parameters")?.namedChildren ?? [])
    .findLast((parameter) => parameter.type === "type_parameter" && names.includes(field(parameter, "name")?.text));
}

function traitWanted(root: SyntaxNode, fault: Fault): string | undefined {
  const [first] = namesIn(fault);
  const operator = OPERATORS[/cannot (\w+) `(\w+)` \w+ `\2`/.exec(fault.message)?.[1] ?? ""];
  if (operator) return `std::ops::${operator}<Output = ${first}>`;
  const own = root.descendantsOfType("trait_item").find((trait) => memberOf(trait, first));
  return (
    TRAITS_BY_MESSAGE.find(([message]) => message.test(fault.message))?.[1] ??
    field(own, "name")?.text ??
    first?.split(": ")[1]
  );
}

/** Takes one bound out of its list, and with it whatever would be left empty. */
function withoutBound(bound: SyntaxNode, bounds: SyntaxNode): Replacement {
  const others = (list: SyntaxNode, gone: SyntaxNode): string[] =>
    list.namedChildren.filter(({ id }) => id !== gone.id).map(({ text }) => text);
  if (bounds.namedChildCount > 1) return replace(bounds, `: ${others(bounds, bound).join(" + ")}`);
  const clause = bounds.parent?.parent;
  if (!bounds.parent || clause?.type !== "where_clause") return remove(bounds);
  return replace(clause, clause.namedChildCount > 1 ? `where ${others(clause, bounds.parent).join(", ")}` : "");
}

/** What the parameter's other bounds are there for. */
function otherBoundsOf(item: SyntaxNode, name: string, trait: string): string {
  return item
    .descendantsOfType("trait_bounds")
    .filter(({ previousSibling }) => previousSibling?.text === name)
    .flatMap(({ namedChildren }) => namedChildren)
    .map((other) => {
      if (other.type === "lifetime")
        return ` ${quoted(`${name}: ${other.text}`)} promises that it holds no borrow shorter than ${quoted(other)}.`;
      const use = other.text === trait ? undefined : relianceOn(item, other.text);
      return use && use !== relianceOn(item, trait)
        ? ` ${quoted(`${name}: ${other.text}`)} allows ${quoted(use)}.`
        : "";
    })
    .join("");
}

function sentences(parameter: SyntaxNode, trait: string): { bound: string; unbound: string } {
  const item = enclosing(parameter, "function_item", "impl_item") ?? parameter;
  const user = item.type === "function_item" ? quoted(field(item, "name")) : "The `impl`";
  const name = parameter.text;
  const bound = quoted(`${name}: ${trait}`);
  const others = otherBoundsOf(item, name, trait);
  const use = relianceOn(item, trait);
  if (use)
    return {
      bound: `${user} uses ${quoted(use)}, which the bound ${bound} allows for any \`${name}\`.${others}`,
      unbound: `${user} uses ${quoted(use)}, but no bound promises that \`${name}\` supports it, as ${bound} would.`,
    };
  const isErased = item.descendantsOfType("dynamic_type").some((type) => field(type, "trait")?.text === trait);
  const need = `${user} uses \`${name}\` where ${isErased ? `a ${quoted(`dyn ${trait}`)}` : quoted(trait)} is required`;
  return {
    bound: `${need}, which the bound ${bound} allows.${others}`,
    unbound: `${need}, but has no bound ${bound}.`,
  };
}

export const rule: Rule = {
  title: "Generic code may use only what its bounds promise",
  text: "Generic code is checked against its bounds, not against the types that it is used with. Only a bound gives a type parameter an operator, method or format, or lets it meet the bound of a struct or function that it is passed to.",
  link: "https://doc.rust-lang.org/reference/trait-bounds.html",
  terms: ["bound", "constrain", "restrict"],
  error: {
    codes: ["E0277", "E0368", "E0369", "E0599"],
    message: /^(?!.*(the size for values|`\?`))/,
    where: (root, fault) => parameterIn(root, fault) !== undefined,
  },
  edits: [
    {
      query: `[(type_parameter name: (_) @name bounds: (trait_bounds (_) @trait) @bounds)
      (where_predicate left: (type_identifier) @name bounds: (trait_bounds (_) @trait) @bounds)]`,
      expects: "fails",
      change({ name, trait, bounds }): Change | undefined {
        if (!name || !trait || !bounds || !enclosing(bounds, "function_item", "impl_item")) return undefined;
        if (["lifetime", "removed_trait_bound", "function_type"].includes(trait.type)) return undefined;
        const { bound, unbound } = sentences(name, trait.text);
        return { replacements: [withoutBound(trait, bounds)], before: bound, after: unbound };
      },
      example: {
        code: "fn same<T>(a: T, b: T) -> bool where T: PartialEq { a == b }\nsame(1, 2);",
        becomes: "-> bool {",
      },
    },
    {
      query: "(type_parameter name: (_) @name) @parameter",
      expects: "compiles",
      change({ name, parameter }, { root, faults }): Change | undefined {
        const own = faults.filter((fault) => parameterIn(root, fault)?.startIndex === parameter?.startIndex);
        const trait = [...new Set(own.flatMap((fault) => traitWanted(root, fault) ?? []))].join(" + ");
        if (!name || !parameter || !trait) return undefined;
        const { bound, unbound } = sentences(name, trait);
        return {
          replacements: [insertAfter(parameter, `${field(parameter, "bounds") ? " +" : ":"} ${trait}`)],
          before: unbound,
          after: bound,
        };
      },
      example: { code: 'fn show<T>(item: T) { println!("{item}"); }\nshow(1);', becomes: "T: Display" },
    },
  ],
};
