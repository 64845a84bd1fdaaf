import type { Looks } from "../language.ts";

export const LOOKS: Looks = {
  marks: [
    /\bfn \w+[(<]/,
    /\blet (mut \w|\w+: [&\w[(]|\w+ = (&|\w+::|Some\(|\w+!))/,
    /\b(print|println|vec|format|assert|assert_eq|panic|macro_rules)!/,
    /^[ \t]*(impl\b|(pub )?trait \w|use \w+::|#\[\w)/m,
    /[&<]'[a-z]+\b(?!')|&mut |&str\b|&self\b/,
    /\b(struct|enum) \w+ ?(<|\(|\{\s*(pub )?\w+: )/,
    /\b([iu](8|16|32|64|128|size)|f32|f64)\b|\b(Vec|Box|Option|String)(<|::)/,
  ],
  keywords:
    `as async await bool break const continue crate dyn else enum extern fn for if impl in let loop match mod move
    mut pub ref return self static struct trait type unsafe use where while`.split(/\s+/),
  opening: /^((pub )?(fn|struct|enum|trait|impl|mod)\b.*[{;}]$|#!?\[)/,
  imports: /^use .*;$/gm,
  declaredName: /(?<=\b(?:type|fn|struct|let) )\w{2,}/g,
  diagnostic:
    /^(\S*\.rs:\d+|error(\[E\d+\])?:|warning: |thread '.*' .*panicked|\s*--> \S+:\d|\s*\d+ +\| |\s*\| +[-^]{2})/,
};
