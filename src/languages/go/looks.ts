import type { Looks } from "../language.ts";

export const LOOKS: Looks = {
  marks: [
    /^[ \t]*package \w+$/m,
    /\bfunc\b/,
    /\w :?= .*\bmake\(|\w ?:= ?\S/,
    /\bfmt\.[A-Z]/,
    /\btype \w+(\[.*\])? (struct|interface|func|map|\[|\*|\w+$)/m,
    /\binterface ?\{|\bstruct ?\{|\bmap\[|\[\]\*?\w|\bchan\b/,
    /^[ \t]*var \w+(, \w+)* [\w*[]/m,
  ],
  keywords:
    `any bool break byte case chan const continue default defer else error float64 for func go goto if import int
    interface map nil package range return rune select string struct switch type var`.split(/\s+/),
  opening:
    /^(package \w+;?$|import [("]|import \w+ "|func[ (]|(var|const|type) (\(|\w+[ ,[])|(return|defer|go) [^ ]*[(&]|#include)/,
  firstLine: /^package \w+$/,
  imports: /^(import \([^)]*\)|import .*)$/gm,
  declaredName: /(?<=\b(?:type|func|var) )\w{2,}|\b\w{2,}(?= :=)/g,
  diagnostic:
    /^(\S*\.go:\d+|panic:|fatal error:|goroutine \d+ \[|cannot (use|convert|assign)|invalid operation|[\w./*()]+\(\{?0x[0-9a-f]+[,})?].*\)$|main\.main\(\)$)/,
};
