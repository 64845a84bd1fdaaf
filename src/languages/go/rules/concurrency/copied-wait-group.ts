import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { DEADLOCK } from "../../lookups/blocking.ts";
import { argumentsFor } from "../../lookups/call-parts.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";

const query =
  "(function_declaration name: (_) @callee parameters: (parameter_list (parameter_declaration name: (_) @name type: (_) @type)))";

function toOtherPassing({ callee, name, type }: Captures, fromPointer: boolean): Change | undefined {
  if (!callee || !name || type?.text !== `${fromPointer ? "*" : ""}sync.WaitGroup`) return undefined;
  const passed = argumentsFor(name);
  if (!mentionsOf(name).some(({ parent }) => field(parent, "field")?.text === "Done")) return undefined;
  if (fromPointer && !passed.every(({ firstChild }) => firstChild?.type === "&")) return undefined;
  const shared = `\`${callee.text}\` gets a pointer, so its \`Done\` lowers the very counter that \`Wait\` is waiting on.`;
  const copied = `\`${callee.text}\` gets a copy of the \`WaitGroup\`, so its \`Done\` never lowers the counter that \`Wait\` is waiting on.`;
  return fromPointer
    ? {
        replacements: [type, ...passed].map((each) => replace(each, each.text.slice(1))),
        before: shared,
        after: copied,
      }
    : {
        replacements: [insertBefore(type, "*"), ...passed.map((each) => insertBefore(each, "&"))],
        before: copied,
        after: shared,
      };
}

function awaited(type: string, argument: string): string {
  return `func work(wg ${type}) { wg.Done() }\nvar wg sync.WaitGroup\nwg.Add(1)\ngo work(${argument})\nwg.Wait()\nfmt.Println("done")`;
}

export const rule: Rule = {
  title: "A copy of a WaitGroup is a separate counter",
  text: "A `sync.WaitGroup` is a struct, so passing it by value copies its counter. `Wait` on the original then blocks for ever. Pass a pointer.",
  link: "https://pkg.go.dev/sync#WaitGroup",
  terms: ["WaitGroup"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query,
      expects: "panics",
      change: (captures) => toOtherPassing(captures, true),
      example: { code: awaited("*sync.WaitGroup", "&wg"), becomes: "work(wg)" },
    },
    {
      query,
      expects: "runs",
      change: (captures) => toOtherPassing(captures, false),
      example: { code: awaited("sync.WaitGroup", "wg"), becomes: "work(&wg)" },
    },
  ],
};
