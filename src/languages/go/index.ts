import type { Language, Reader } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { assembleGo, completeLesson, withImports } from "./assemble.ts";
import { goHazard, PRINTING } from "./hazards.ts";
import { kindOfError } from "./messages.ts";
import { GO_RULES } from "./rules/index.ts";
import { scanGo, sketchGo, withNewOfExpression } from "./sketch.ts";
import { openGoToolchain } from "./toolchain.ts";

async function openReader(): Promise<Reader> {
  const parse = withNewOfExpression(await parserFor("go"));
  return {
    parse,
    withImports: (code) => withImports(code, parse),
    scan: (code) => scanGo(code, parse),
    parses: (code) => parse(`${code}\n`, (root) => !root.hasError),
    sketch: (code) => sketchGo(code, parse),
    assemble: (sketch, surroundings) => assembleGo(sketch, surroundings, parse),
    completeLesson: (code) => completeLesson(code, parse),
    hazardOf: (code) => goHazard(code, parse),
  };
}

export const go: Language = {
  name: "go",
  aliases: ["go", "golang"],
  marks: [
    /^[ \t]*package \w+$/m,
    /\bfunc\b/,
    /\w :?= .*\bmake\(|\w ?:= ?\S/,
    /\bfmt\.[A-Z]/,
    /\btype \w+(\[.*\])? (struct|interface|func|map|\[|\*|\w+$)/m,
    /\binterface ?\{|\bstruct ?\{|\bmap\[|\[\]\*?\w|\bchan\b/,
    /^[ \t]*var \w+(, \w+)* [\w*[]/m,
  ],
  printing: PRINTING,
  areas: [
    ["generics", /\b(func|type) \w+\[\w+(, \w+)* \S|~\w/],
    ["reflection", /\breflect\.(?!TypeOf)/],
    ["concurrency", /\bgo [a-z]|\bchan\b|\bsync\.Wait/],
    ["defer-panic", /\bdefer\b|\brecover\(/],
    ["errors", /\berrors\.(Is|As|Unwrap|Join)/],
    ["conversions", /\.\([\w*[]|\(\*\w+\)\(|^type \w+ (u?int\d*|string|float\d+)$/m],
    ["interfaces", /\binterface ?\{|\bany\b/],
    ["slices-maps", /\bappend\(|\[\]\*?\w|\bmap\[|\[[\d.]+\]\w/],
    ["pointers", /[&*][a-zA-Z(]/],
    ["structs", /\bstruct\b/],
    ["functions", /\bfunc\b(?! main)/],
  ],
  // People annotate Go with `#`, as they would a script.
  withoutMarkup: (code) => code.replace(/^([^"'`#\n/]* )?# (?!.*["`])/gm, "$1// "),
  rules: GO_RULES,
  kindOfError,
  openReader,
  openToolchain: openGoToolchain,
};
