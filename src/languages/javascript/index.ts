import type { Attributes, Language, Reader } from "../language.ts";
import { STANDARD } from "./globals.ts";
import { PRINTING, usesModuleSyntax } from "./hazards.ts";
import { labelsIn } from "./labels.ts";
import { LOOKS } from "./looks.ts";
import { kindOfError, missingName } from "./messages.ts";
import { npmProjects } from "./project/index.ts";
import { openScriptReader } from "./reader.ts";
import { examplesIn } from "./stated-results.ts";
import { openJavaScriptToolchain } from "./toolchain.ts";

async function openReader(): Promise<Reader> {
  const reader = await openScriptReader();
  return {
    ...reader,
    examplesIn: (code) => examplesIn(code, reader.parse, true),
    // Documents write for a console or a script tag unless their code shows otherwise, or imports are to be added.
    versionOf: (code, hasProject) =>
      reader.parse(code, usesModuleSyntax) || (hasProject && !/\brequire\(/.test(code)) ? "module" : "script",
  };
}

function attributesOf(labels: string[]): Attributes {
  const has = (...names: string[]): boolean => labels.some((label) => names.includes(label));
  return {
    areOwn: false,
    languageVersion: has("script", "sloppy", "cjs") ? "script" : has("module", "mjs") ? "module" : undefined,
  };
}

export const javascript: Language = {
  name: "javascript",
  aliases: ["javascript", "js", "mjs", "cjs", "node"],
  hasMain: false,
  knownPrograms: { printing: "console.log(6 * 7);\n", failing: "let n;\n\nlet n;\n" },
  looks: LOOKS,
  attributesOf,
  printing: PRINTING,
  isLayoutTelling: false,
  predeclared: [...STANDARD],
  errorsTellTheCause: false,
  nodeTypes: { header: [], lists: ["program", "statement_block", "class_body"] },
  areas: [
    ["async", '[(await_expression) "async"] @it'],
    ["async", '((identifier) @it (#match? @it "^(Promise|setTimeout)$"))'],
    ["generators", "(yield_expression) @it"],
    ["prototypes", '((property_identifier) @it (#eq? @it "prototype"))'],
    ["classes", "(class_declaration) @it"],
    ["this", "(this) @it"],
    ["functions", "(function_declaration) @it"],
    ["objects", "(object) @it"],
    ["arrays", "(array) @it"],
    ["operators", "[(binary_expression) (unary_expression)] @it"],
  ],
  myths: [],
  kindOfError,
  missingName,
  openReader,
  labelsIn,
  projects: npmProjects("js", openJavaScriptToolchain),
  openToolchain: openJavaScriptToolchain,
};
