import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { bareName } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";

const INTERIOR = ["Atomic", "Mutex", "RwLock", "OnceLock"];
const PROGRAM = 'HITS: Mutex<u8> = Mutex::new(0);\n*HITS.lock().unwrap() += 1;\nprintln!("{}", HITS.lock().unwrap());';

function change({ keyword, name, type }: Captures): Change | undefined {
  if (!keyword || !INTERIOR.some((start) => bareName(type?.text)?.startsWith(start))) return undefined;
  const fresh = `${quoted(name)} is a \`const\`, so each use makes a fresh value, and a change to one is not seen by the next.`;
  const single = `${quoted(name)} is a \`static\`, so every use is of the same value, and changes to it last.`;
  return keyword.text === "const"
    ? { replacements: [replace(keyword, "static")], before: fresh, after: single }
    : { replacements: [replace(keyword, "const")], before: single, after: fresh };
}

export const rule: Rule = {
  title: "Each use of a `const` is a new value",
  text: "A `const` is not a place in memory: its value is made afresh wherever it is named, so a change affects only that temporary. A `static` is one value for the whole program.",
  link: "https://doc.rust-lang.org/reference/items/constant-items.html",
  terms: ["const", "inlined", "interior mutab"],
  edits: [
    {
      query: '(const_item "const" @keyword name: (_) @name type: (_) @type)',
      expects: "other-output",
      change,
      example: { code: `const ${PROGRAM}`, becomes: "static HITS" },
    },
    {
      query: '(static_item "static" @keyword name: (_) @name type: (_) @type)',
      expects: "other-output",
      change,
      example: { code: `static ${PROGRAM}`, becomes: "const HITS" },
    },
  ],
};
