import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { quoted } from "../../lookups/two-sides.ts";

function toOtherCase({ name }: Captures, { root }: Subject): Change | undefined {
  const usesJson = root
    .descendantsOfType("call_expression")
    .some((call) => /^json\.(Marshal|Unmarshal|New)/.test(calleeName(call)));
  // These would print the field's name itself.
  if (!name || !usesJson || ["%+v", "%#v", "reflect."].some((sign) => root.text.includes(sign))) return undefined;
  const isExported = name.text[0] !== name.text[0]?.toLowerCase();
  const lower =
    name.text === name.text.toUpperCase()
      ? name.text.toLowerCase()
      : name.text.charAt(0).toLowerCase() + name.text.slice(1);
  const upper = isExported ? name.text : name.text.charAt(0).toUpperCase() + name.text.slice(1);
  const keys = root.descendantsOfType("keyed_element").flatMap((element) => field(element, "key") ?? []);
  const mentions = [...root.descendantsOfType("field_identifier"), ...keys].filter(({ text }) => text === name.text);
  const seen = `${quoted(upper)} starts with a capital letter, so it is exported and \`encoding/json\` can reach it.`;
  const skipped = `${quoted(lower)} starts with a small letter, so it is unexported and \`encoding/json\` silently skips it.`;
  return {
    replacements: mentions.map((mention) => replace(mention, isExported ? lower : upper)),
    before: isExported ? seen : skipped,
    after: isExported ? skipped : seen,
  };
}

export const rule: Rule = {
  title: "JSON sees only exported fields",
  text: "`encoding/json` is another package, so it can read and set only exported fields. It ignores the others without an error, even if they have a tag.",
  link: "https://pkg.go.dev/encoding/json#Marshal",
  terms: ["unexported", "exported", "lowercase", "capital", "uppercase"],
  everyday: true,
  edits: [
    {
      query: "(field_declaration name: (field_identifier) @name)",
      expects: "other-output",
      change: toOtherCase,
      example: {
        code: "type box struct{ Size int }\ntext, _ := json.Marshal(box{Size: 1})\nfmt.Println(string(text))",
        becomes: "box{size: 1}",
      },
    },
  ],
};
