import { javascript } from "../javascript/index.ts";
import { npmProjects } from "../javascript/project/index.ts";
import { openScriptReader } from "../javascript/reader.ts";
import type { Language, Reader } from "../language.ts";
import { kindOfError, missingName } from "./messages.ts";
import { openTypeScriptToolchain } from "./toolchain.ts";

/**
 * Twoslash, the markup of TypeScript's own documents, lists the errors that a block is meant to have.
 * 2578 is an unused `@ts-expect-error`, which goes with the comments.
 */
const EXPECTED_ERRORS = /^\s*\/\/ @errors: ?(?!2578\s*$)\d/m;
const TWOSLASH = /^[ \t]*\/\/ *(@\w+(:.*)?|---cut(-\w+)?---|\^[\^?|]*)[ \t]*$/gm;

async function openReader(): Promise<Reader> {
  const reader = await openScriptReader();
  return {
    ...reader,
    examplesIn(marked): ReturnType<Required<Reader>["examplesIn"]> {
      const code = marked.replace(TWOSLASH, "//");
      if (EXPECTED_ERRORS.test(marked)) return [{ code, row: 0, failsToCompile: true }];
      // A list of what does and doesn't compile is taken apart by its errors instead.
      const marksErrors = reader.scan(code).comments.some(({ text }) => /\berror\b/i.test(text));
      return (
        (marksErrors ? undefined : reader.examplesIn?.(code)) ?? (code === marked ? undefined : [{ code, row: 0 }])
      );
    },
  };
}

export const typescript: Language = {
  ...javascript,
  name: "typescript",
  extends: "javascript",
  aliases: ["typescript", "ts", "mts"],
  knownPrograms: {
    printing: "const n: number = 6 * 7;\nconsole.log(n);\n",
    failing: '\n\nconst n: number = "text";\n',
  },
  looks: {
    // It has all of JavaScript's marks, so one of its own tips the balance.
    marks: [
      ...javascript.looks.marks,
      /[\w)?]: (string|number|boolean|unknown|any|void|never)\b/,
      /^[ \t]*(export )?(interface \w+.* \{|type \w+(<.*>)? = .*[;{]$)/m,
      /\b(keyof|satisfies|readonly) \w|\bas const\b/,
    ],
    keywords: "interface keyof readonly satisfies implements".split(" "),
    opening: /^(export )?(interface \w+.* \{|declare (const|function|let|var|class) )/,
    imports: /^import type .* from ["'].*$/gm,
    declaredName: /(?<=^interface )\w{2,}(?= \{)/gm,
    diagnostic: /^(\S+\.ts\S* (- )?)?error TS\d+/,
  },
  attributesOf: () => ({ areOwn: false }),
  areas: [
    ["generics", "(type_parameters) @it"],
    ["narrowing", "(union_type) @it"],
    ["structural-typing", "[(interface_declaration) (object_type)] @it"],
    ...javascript.areas,
  ],
  kindOfError,
  missingName,
  openReader,
  projects: npmProjects("ts", openTypeScriptToolchain),
  openToolchain: openTypeScriptToolchain,
};
