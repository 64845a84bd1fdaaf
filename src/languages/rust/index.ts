import type { Language, Reader } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { PRINTING, rustHazard } from "./hazards.ts";
import { kindOfError } from "./messages.ts";
import { RUST_RULES } from "./rules.ts";
import { assembleRust, parsesAsRust, scanRust, sketchRust } from "./sketch.ts";
import { openRustToolchain } from "./toolchain.ts";

async function openReader(): Promise<Reader> {
  const parse = await parserFor("rust");
  return {
    parse,
    withImports: (code) => assembleRust(sketchRust(code, parse), [], parse),
    scan: (code) => scanRust(code, parse),
    parses: (code) => parsesAsRust(code, parse),
    sketch: (code) => sketchRust(code, parse),
    assemble: (sketch, { neighbours }) => assembleRust(sketch, neighbours, parse),
    completeLesson: (code) => code,
    hazardOf: (code) => rustHazard(scanRust(code, parse)),
  };
}

export const rust: Language = {
  name: "rust",
  aliases: ["rust", "rs"],
  marks: [
    /\bfn \w+[(<]/,
    /\blet (mut \w|\w+: [&\w[(]|\w+ = (&|\w+::|Some\(|\w+!))/,
    /\b(print|println|vec|format|assert|assert_eq|panic|macro_rules)!/,
    /^[ \t]*(impl\b|(pub )?trait \w|use \w+::|#\[\w)/m,
    /[&<]'[a-z]+\b(?!')|&mut |&str\b|&self\b/,
    /\b(struct|enum) \w+ ?(<|\(|\{\s*(pub )?\w+: )/,
    /\b([iu](8|16|32|64|128|size)|f32|f64)\b|\b(Vec|Box|Option|String)(<|::)/,
  ],
  printing: PRINTING,
  areas: [
    ["lifetimes", /[&<]'[a-z]+\b(?!')/],
    ["concurrency", /\bthread::|\basync\b/],
    ["traits", /\btrait\b|\bdyn\b|\bimpl\b.* for /],
    ["generics", /\b(fn|struct|enum) \w+</],
    ["closures", /[(=,] ?(move )?\|/],
    ["patterns", /\bmatch\b|\b(if|while) let\b/],
    ["borrowing", /&mut |[(=] ?&\w/],
    ["ownership", /\bString::|\bvec!|\bBox::|\.clone\(\)|\.to_string\(\)/],
    ["structs", /\b(struct|enum)\b/],
  ],
  // rustdoc and mdBook hide the lines that start with `# `, and add an attribute of their own.
  withoutMarkup: (code) => code.replace(/^([ \t]*)#(?: |$|(?=#))/gm, "$1").replace(/^#!\[allow\(unused\)\]\n/, ""),
  rules: RUST_RULES,
  kindOfError,
  openReader,
  openToolchain: openRustToolchain,
};
