import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import type { Sides } from "../../lookups/two-sides.ts";
import { breaking, mending, quoted } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function sides(type: SyntaxNode): Sides {
  return {
    sound: `\`new\` takes any type, and gives a pointer to a zero ${quoted(type)}.`,
    broken: `${quoted(type)} is not a slice, a map or a channel, so \`make\` can't make one.`,
  };
}

function toOtherBuiltIn({ call, callee }: Captures, { root }: Subject, from: "make" | "new"): Change | undefined {
  const [type, size] = argumentsOf(call);
  if (!callee || !type || size || !isCallTo(call, from)) return undefined;
  if (!["struct", "basic", "array"].includes(shapeOf(root, type.text) ?? "")) return undefined;
  return from === "new"
    ? breaking([replace(callee, "make")], sides(type))
    : mending([replace(callee, "new")], sides(type));
}

const query = "(call_expression function: (identifier) @callee) @call";

function allocated(builtIn: string): string {
  return `type point struct{ x int }\np := ${builtIn}(point)\nfmt.Println(p.x)`;
}

export const rule: Rule = {
  title: "make is only for slices, maps and channels",
  text: "`make` sets up a slice, a map or a channel, and gives the value itself. For any other type, use `new`, a literal or a plain declaration.",
  link: "https://go.dev/ref/spec#Making_slices_maps_and_channels",
  terms: ["make(", "`make`"],
  everyday: true,
  error: { codes: ["InvalidMake"], message: /cannot make .*type must be slice, map, or channel/ },
  edits: [
    {
      query,
      expects: "fails",
      change: (captures, subject) => toOtherBuiltIn(captures, subject, "new"),
      example: { code: allocated("new"), becomes: "make(point)" },
    },
    {
      query,
      expects: "compiles",
      change: (captures, subject) => toOtherBuiltIn(captures, subject, "make"),
      example: { code: allocated("make"), becomes: "new(point)" },
    },
  ],
};
