import type { Fault } from "../../../language.ts";
import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { bareCallOn, methodCalledOn } from "../../lookups/variable-flow.ts";
import type { Sentences } from "../../lookups/wording.ts";

function sentences(place: SyntaxNode): Sentences {
  return {
    before: `${quoted(place)} is cloned, so nothing is moved out from behind the reference.`,
    after: `${quoted(place)} is reached through a reference and is not \`Copy\`, so it can't be taken by value.`,
  };
}

function isRefused(place: SyntaxNode, faults: Fault[]): boolean {
  return faults.some(({ line, message }) => isOnLine(place, line) && message.includes(quoted(place)));
}

function returning(value: string): string {
  return `struct Note { text: String }\nimpl Note {\nfn text(&self) -> String { ${value} }\n}`;
}

export const rule: Rule = {
  title: "A reference can't give away what it points to",
  text: "A value that is not `Copy` can't be moved out from behind a reference, even a `&mut`, because its owner still needs it. Borrow it, clone it or swap it out.",
  link: "https://doc.rust-lang.org/error_codes/E0507.html",
  terms: ["move out", "moving out", "ownership", "clone", "E0507"],
  error: { codes: ["E0507"], message: /(behind|out of) a (shared|mutable) reference/ },
  edits: [
    {
      query: "(field_expression) @place",
      expects: "fails",
      change({ place }): Change | undefined {
        const call = place ? bareCallOn(place, "clone") : [];
        return place && call.length > 0 ? { replacements: call.map(remove), ...sentences(place) } : undefined;
      },
      example: { code: returning("self.text.clone()"), becomes: "self.text\n" },
    },
    {
      query: "[(field_expression) (unary_expression)] @place",
      expects: "compiles",
      change({ place }, { faults }): Change | undefined {
        if (!place || !isRefused(place, faults) || methodCalledOn(place)) return undefined;
        if (["match_expression", "let_condition", "for_expression"].includes(place.parent?.type ?? ""))
          return undefined;
        const source = place.type === "unary_expression" ? (place.firstNamedChild ?? place) : place;
        return {
          replacements: [replace(place, `${source.text}.clone()`)],
          before: sentences(place).after,
          after: `${quoted(`${source.text}.clone()`)} makes a new value, so nothing is moved out from behind the reference.`,
        };
      },
      example: { code: returning("self.text"), becomes: "self.text.clone()" },
    },
    {
      query:
        "[(match_expression value: (field_expression) @place) (let_condition value: (field_expression) @place) (for_expression value: (field_expression) @place)]",
      expects: "compiles",
      change: ({ place }, { faults }) =>
        place && faults.some(({ line }) => isOnLine(place, line))
          ? {
              replacements: [insertBefore(place, "&")],
              before: `${quoted(place)} is reached through a reference, and its contents are taken by value though they are not \`Copy\`.`,
              after: `${quoted(`&${place.text}`)} lends out the contents, so nothing is moved out from behind the reference.`,
            }
          : undefined,
      example: {
        code: 'struct Bag { ids: Vec<u8> }\nfn show(bag: &Bag) {\nfor id in bag.ids {\nprintln!("{id}");\n}\n}',
        becomes: "&bag.ids",
      },
    },
    {
      query: "(field_expression) @place",
      expects: "compiles",
      change({ place }, { faults }): Change | undefined {
        const method = place && methodCalledOn(place);
        if (!place || !method || !isRefused(place, faults)) return undefined;
        return {
          replacements: [insertAfter(place, ".as_ref()")],
          before: `${quoted(method)} takes ${quoted(place)} by value, which would move it out from behind a reference.`,
          after: `\`as_ref\` only borrows ${quoted(place)}, so ${quoted(method)} moves nothing out from behind the reference.`,
        };
      },
      example: {
        code: "struct Note(Option<String>);\nfn size(note: &Note) -> usize { note.0.unwrap().len() }",
        becomes: "note.0.as_ref().unwrap()",
      },
    },
  ],
};
