import type { Language, Reader } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { PRINTING, rustHazard } from "./hazards.ts";
import { labelsIn } from "./labels.ts";
import { LOOKS } from "./looks.ts";
import { kindOfError, missingName } from "./messages.ts";
import { rustProjects } from "./project/index.ts";
import { attributesOf, docsOf, withHiddenLines } from "./rustdoc.ts";
import { assembleRust, callOf, parsesAsRust, scanRust, sketchRust } from "./sketch.ts";
import { openRustToolchain } from "./toolchain.ts";

async function openReader(): Promise<Reader> {
  const parse = await parserFor("rust");
  return {
    parse,
    withImports: (code) => assembleRust(sketchRust(code, parse), [], parse),
    scan: (code) => scanRust(code, parse),
    withoutMarkup: (code) => withHiddenLines(code, parse),
    docsOf: (code) => docsOf(code, parse),
    callOf: (sketch, call) => callOf(sketch, call, parse),
    parses: (code) => parsesAsRust(code, parse),
    sketch: (code) => sketchRust(code, parse),
    assemble: (sketch, { neighbours }) => assembleRust(sketch, neighbours, parse),
    completeLesson: (code) => code,
    hazardOf: (code) => rustHazard(scanRust(code, parse)),
  };
}

export const rust: Language = {
  name: "rust",
  hasMain: true,
  knownPrograms: {
    printing: '\n\nfn main() { let n: i32 = 6 * 7; print!("{}", n); }\n',
    failing: '\n\nfn main() { let n: i32 = "text"; print!("{}", n); }\n',
  },
  aliases: ["rust", "rs"],
  looks: LOOKS,
  attributesOf,
  printing: PRINTING,
  labelsIn,
  isLayoutTelling: true,
  predeclared: `Box Clone Copy Default Drop Err From Into Iterator None Ok Option Result Self Some String Vec assert
    assert_eq derive drop format panic print println std vec`.split(/\s+/),
  errorsTellTheCause: false,
  nodeTypes: { header: ["use_declaration"], lists: ["source_file", "block", "declaration_list"] },
  areas: [
    ["macros", "(macro_definition) @it"],
    ["drop", '((impl_item trait: (_) @it) (#eq? @it "Drop"))'],
    ["lifetimes", "(lifetime) @it"],
    ["traits", "[(trait_item) (dynamic_type) (impl_item trait: (_))] @it"],
    ["generics", "(type_parameters) @it"],
    ["closures", "(closure_expression) @it"],
    ["patterns", "[(match_expression) (let_condition)] @it"],
    ["borrowing", "(reference_expression) @it"],
    ["types", "[(struct_item) (enum_item)] @it"],
  ],
  ownTraps: [["(unsafe_block) @it", ["unsafe-is-needed"]]],
  myths: [],
  kindOfError,
  missingName,
  openReader,
  projects: rustProjects,
  openToolchain: openRustToolchain,
};
