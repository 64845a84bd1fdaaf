import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import * as z from "zod/mini";

const KINDS: [pattern: RegExp, parse: (text: string) => unknown][] = [
  [
    /^--- *\n((?:(?:#.*)?\n){0,20}["']?[\p{L}_][\p{L}\w.-]*["']? ?:(?=\s)[\s\S]*?\n|)(?:---|\.\.\.) *(?=\n|$)/u,
    (text): unknown => parseYaml(text, { schema: "failsafe", uniqueKeys: false, logLevel: "error" }),
  ],
  [/^\+\+\+ *\n((?:(?:#.*)?\n){0,20}(?:\[|[\w"'.-]+ *=)[\s\S]*?\n|)\+\+\+ *(?=\n|$)/, parseToml],
  [
    /^(?:(?:---(?:json)?|;;;)\n)?(\{\s*"\w+" ?:(?:.*\}(?=\n|$)(?<=^.*\})|[\s\S]*?\n\}))(?:\n(?:---|;;;))?(?=\n|$)/,
    JSON.parse,
  ],
];

const fields = z.object({
  title: z.catch(z.optional(z.string()), undefined),
  kernelspec: z.catch(z.optional(z.object({ language: z.string() })), undefined),
});

export interface FrontMatter {
  /** The document with blank lines in place of its front matter. */
  body: string;
  title?: string;
  kernel?: string;
}

export function frontMatterOf(text: string): FrontMatter {
  for (const [pattern, parse] of KINDS) {
    const [whole, matter = ""] = pattern.exec(text) ?? [];
    if (whole === undefined) continue;
    const body = whole.replace(/[^\n]+/g, "") + text.slice(whole.length);
    try {
      const { title, kernelspec } = fields.parse(parse(matter));
      return { body, title, kernel: kernelspec?.language };
    } catch {
      // Settings with a slip in them are still not prose. A fence shows that the marks were only rules.
      return /^```/m.test(matter)
        ? { body: text }
        : { body, title: /^title ?[:=] *["']?(.*?)["']?$/m.exec(matter)?.[1] };
    }
  }
  return { body: text };
}
