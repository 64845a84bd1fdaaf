import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { quoted } from "../../lookups/two-sides.ts";

function toComparable({ key }: Captures, { faults }: Subject): Change | undefined {
  const element = field(key, "element")?.text;
  if (!key || !element || !isBlamed(key, faults)) return undefined;
  const [type, kind] =
    element === "byte" ? ["string", "a string"] : [`[2]${element}`, "an array of comparable elements"];
  return {
    replacements: [replace(key, type)],
    before: `The key type ${quoted(key)} is a slice, and two slices can't be compared with \`==\`.`,
    after: `The key type is ${quoted(type)}, and ${kind}, unlike a slice, can be compared with \`==\`.`,
  };
}

export const rule: Rule = {
  title: "A map key must be comparable",
  text: "A map finds its keys with `==`, so the key type must be comparable. Slices, maps and functions are not, nor is a struct or an array that holds one, nor an unconstrained type parameter.",
  link: "https://go.dev/ref/spec#Map_types",
  terms: ["map key", "key type", "comparable"],
  error: { codes: ["IncomparableMapKey"] },
  example: "m := map[[]int]bool{}\nfmt.Println(m)",
  edits: [
    {
      query: "(map_type key: (slice_type) @key)",
      expects: "compiles",
      change: toComparable,
      example: { code: "m := map[[]int]bool{}\nfmt.Println(m)", becomes: "map[[2]int]bool" },
    },
  ],
};
