import type { Language, Reader } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { assembleGo, callOf, completeLesson, withImports } from "./assemble.ts";
import { goHazard, PRINTING } from "./hazards.ts";
import { labelsIn } from "./labels.ts";
import { LOOKS } from "./looks.ts";
import { kindOfError, missingName } from "./messages.ts";
import { MYTHS } from "./myths.ts";
import { goProjects } from "./project/index.ts";
import { scanGo, sketchGo, withNewOfExpression } from "./sketch.ts";
import { openGoToolchain } from "./toolchain.ts";
import { wasmSandbox } from "./wasm/sandbox.ts";

async function openReader(): Promise<Reader> {
  const parse = withNewOfExpression(await parserFor("go"));
  return {
    parse,
    withImports: (code) => withImports(code, parse),
    scan: (code) => scanGo(code, parse),
    // People annotate Go with `#`, as they would a script.
    withoutMarkup: (code) => code.replace(/^([^"'`#\n/]* )?# (?!.*["`])/gm, "$1// "),
    docsOf: () => [],
    callOf: (sketch, call) => callOf(sketch, call, parse),
    parses: (code) => parse(`${code}\n`, (root) => !root.hasError),
    sketch: (code) => sketchGo(code, parse),
    assemble: (sketch, surroundings) => assembleGo(sketch, surroundings, parse),
    completeLesson: (code) => completeLesson(code, parse),
    hazardOf: (code) => goHazard(code, parse),
  };
}

export const go: Language = {
  name: "go",
  hasMain: true,
  knownPrograms: {
    printing: 'package main\nimport "fmt"\nfunc main() { var n int = 6 * 7; fmt.Print(n) }\n',
    failing: 'package main\nimport "fmt"\nfunc main() { var n int = "text"; fmt.Print(n) }\n',
  },
  aliases: ["go", "golang"],
  looks: LOOKS,
  attributesOf: (labels) => ({
    areOwn: false,
    languageVersion: /(?:^| |go)(1\.\d+)\b/.exec(labels.join(" "))?.[1],
  }),
  printing: PRINTING,
  labelsIn,
  isLayoutTelling: false,
  predeclared: `_ any append bool byte cap clear close comparable complex complex64 complex128 copy delete error float32
    float64 imag int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
    uint16 uint32 uint64 uintptr`.split(/\s+/),
  errorsTellTheCause: true,
  nodeTypes: {
    header: ["package_clause", "import_declaration"],
    lists: ["source_file", "statement_list", "var_spec_list", "const_declaration", "type_declaration"],
  },
  areas: [
    ["generics", "(type_parameter_list) @it"],
    ["reflection", '((selector_expression operand: (identifier) @it) (#eq? @it "reflect"))'],
    ["concurrency", "[(go_statement) (channel_type)] @it"],
    ["defer-panic", "(defer_statement) @it"],
    ["conversions", "[(type_assertion_expression) (type_conversion_expression)] @it"],
    ["interfaces", "(interface_type) @it"],
    ["constants", "(const_declaration) @it"],
    ["slices-maps", "[(slice_type) (array_type) (implicit_length_array_type) (map_type)] @it"],
    ["pointers", '[(pointer_type) (unary_expression operator: "&")] @it'],
    ["structs", "(struct_type) @it"],
    ["control-flow", "[(for_statement) (expression_switch_statement)] @it"],
    ["functions", "[(func_literal) (parameter_declaration)] @it"],
  ],
  myths: MYTHS,
  kindOfError,
  missingName,
  openReader,
  ownSandbox: wasmSandbox,
  projects: goProjects,
  openToolchain: openGoToolchain,
};
