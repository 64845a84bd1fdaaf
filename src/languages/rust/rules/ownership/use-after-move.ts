import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { bindingOf, usesOf } from "../../names.ts";

export const rule: Rule = {
  title: "A moved value can't be used",
  text: "A value that is not `Copy` is moved when it is assigned, passed or captured by value. The old name can't be used after that, until it is given a new value.",
  link: "https://doc.rust-lang.org/error_codes/E0382.html",
  terms: ["move", "moving", "ownership", "clone"],
  error: { codes: ["E0382"] },
  edits: [
    {
      query: `(call_expression
        function: (field_expression value: (identifier) @name field: (_) @method (#eq? @method "clone"))) @call`,
      expects: "fails",
      change: ({ call, name }) =>
        call &&
        name && {
          replacements: [replace(call, name.text)],
          before: `\`${call.text}\` only borrows \`${name.text}\`, so \`${name.text}\` is not moved and can be used afterwards.`,
          after: `Nothing clones \`${name.text}\`, so it is moved, and its later use is refused.`,
        },
      example: {
        code: 'let city = String::from("Oslo");\nlet kept = city.clone();\nprintln!("{city} {kept}");',
        becomes: "let kept = city;",
      },
    },
    {
      query: "[(let_declaration value: (identifier) @name) (arguments (identifier) @name)]",
      expects: "compiles",
      change({ name }, { faults }): Change | undefined {
        const binding = bindingOf(name);
        if (!name || !binding || usesOf(binding).at(-1)?.id === name.id) return undefined;
        if (!faults.some(({ message }) => message.includes(`\`${name.text}\``))) return undefined;
        return {
          replacements: [insertAfter(name, ".clone()")],
          before: `\`${name.text}\` is moved on line ${name.startPosition.row + 1}, and used after that.`,
          after: `\`${name.text}.clone()\` hands over a clone, so \`${name.text}\` is not moved and can be used afterwards.`,
        };
      },
      example: {
        code: 'let city = String::from("Oslo");\nlet kept = city;\nprintln!("{city} {kept}");',
        becomes: "city.clone()",
      },
    },
  ],
};
