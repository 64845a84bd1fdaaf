import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { argumentsFor, PARAMETER, withSigil } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut, isMutable } from "../../lookups/mutability.ts";
import { variableOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function ofBorrow(place: SyntaxNode): Sentences {
  const holder = quoted(field(place.parent?.parent, "pattern"));
  return {
    before: `${quoted(`&mut ${place.text}`)} is a mutable borrow, so changes can be made through ${holder}.`,
    after: `${quoted(`&${place.text}`)} is a shared borrow, so nothing can be changed through ${holder}, yet the code tries to.`,
  };
}

function ofParameter(callee: SyntaxNode, name: SyntaxNode): Sentences {
  return {
    before: `${quoted(callee)} takes ${quoted(name)} as a \`&mut\`, so it may change what ${quoted(name)} points to.`,
    after: `${quoted(callee)} takes ${quoted(name)} as a plain \`&\`, yet its body tries to change what ${quoted(name)} points to.`,
  };
}

function ofMethod(shared: string): Sentences {
  return {
    before: `${quoted(`${shared}_mut`)} hands out \`&mut\` access, so writing through it is allowed.`,
    after: `${quoted(shared)} hands out only \`&\` access, yet the code tries to make a change through it.`,
  };
}

const BORROW = `[(let_declaration !type value: (reference_expression value: (_) @place) @borrow)
  (for_expression value: (reference_expression value: (_) @place) @borrow)]`;
const METHOD = "(call_expression function: (field_expression value: (_) @place field: (_) @method))";
const LENDERS = ["iter", "get", "first", "last", "values"];

export const rule: Rule = {
  title: "A shared reference is read-only",
  text: "Nothing can be assigned or borrowed mutably through a `&` reference, even if the owner or the reference itself is declared `mut`. That takes a `&mut`, or a `Cell`, `RefCell` or lock.",
  link: "https://doc.rust-lang.org/book/ch04-02-references-and-borrowing.html#mutable-references",
  terms: ["mutable reference", "mutable borrow", "immutable reference", "shared reference", "iter_mut"],
  everyday: true,
  error: { codes: ["E0594", "E0596"], message: /(behind|in) a `&` reference/ },
  edits: [
    {
      query: BORROW,
      expects: "fails",
      change: ({ borrow, place }) =>
        borrow && place && isMutable(borrow)
          ? { replacements: [replace(borrow, `&${place.text}`)], ...ofBorrow(place) }
          : undefined,
      example: { code: "let mut total = 1;\nlet slot = &mut total;\n*slot = 2;", becomes: "&total" },
    },
    {
      query: BORROW,
      expects: "compiles",
      change: ({ borrow, place }) =>
        place && !isMutable(borrow)
          ? {
              replacements: [insertBefore(place, "mut "), ...declaringMut(variableOf(place))],
              ...reversed(ofBorrow(place)),
            }
          : undefined,
      example: { code: "let mut total = 1;\nlet slot = &total;\n*slot = 2;", becomes: "&mut total" },
    },
    {
      query: PARAMETER,
      expects: "fails",
      change({ callee, name, type }): Change | undefined {
        const keyword = type?.children.find((child) => child.type === "mutable_specifier");
        if (!callee || !name || type?.type !== "reference_type" || !keyword) return undefined;
        const borrows = argumentsFor(type).filter(({ sigil }) => sigil.length > 0);
        return {
          replacements: [remove(keyword), ...borrows.map((argument) => withSigil(argument, "&"))],
          ...ofParameter(callee, name),
        };
      },
      example: {
        code: "fn grow(ids: &mut Vec<u8>) { ids.push(1); }\nfn main() {\nlet mut ids = vec![];\ngrow(&mut ids);\n}",
        becomes: "grow(&ids)",
      },
    },
    {
      query: PARAMETER,
      expects: "compiles",
      change({ callee, name, type }, { faults }): Change | undefined {
        const target = type?.type === "reference_type" && !isMutable(type) ? field(type, "type") : undefined;
        if (!callee || !name || !target || !isBlamed(name, faults)) return undefined;
        const borrows = argumentsFor(target).filter(({ sigil }) => sigil.length > 0);
        const owners = new Map(borrows.map(({ value }) => [bindingOf(variableOf(value))?.name.id, variableOf(value)]));
        return {
          replacements: [
            insertBefore(target, "mut "),
            ...borrows.map((argument) => withSigil(argument, "&mut ")),
            ...[...owners.values()].flatMap(declaringMut),
          ],
          ...reversed(ofParameter(callee, name)),
        };
      },
      example: {
        code: "fn grow(ids: &Vec<u8>) { ids.push(1); }\nfn main() {\nlet ids = vec![];\ngrow(&ids);\n}",
        becomes: "grow(&mut ids)",
      },
    },
    {
      query: METHOD,
      expects: "fails",
      change({ method }): Change | undefined {
        const shared = LENDERS.find((name) => method?.text === `${name}_mut`);
        return method && shared ? { replacements: [replace(method, shared)], ...ofMethod(shared) } : undefined;
      },
      example: { code: "let mut ids = [1];\nfor id in ids.iter_mut() {\n*id += 1;\n}", becomes: "ids.iter()" },
    },
    {
      query: METHOD,
      expects: "compiles",
      change: ({ method, place }) =>
        method && LENDERS.includes(method.text)
          ? {
              replacements: [insertAfter(method, "_mut"), ...declaringMut(variableOf(place))],
              ...reversed(ofMethod(method.text)),
            }
          : undefined,
      example: { code: "let mut ids = [1];\nfor id in ids.iter() {\n*id += 1;\n}", becomes: "ids.iter_mut()" },
    },
  ],
};
