import type { Looks } from "../language.ts";

export const LOOKS: Looks = {
  marks: [
    /\bconsole\.\w+\(/,
    /\bfunction\b[ *]*[\w$]* ?\(/,
    /[\w)] => [^\n]*[;{]$|\(\) =>/m,
    /^[ \t]*const [\w${[][^:\n]*= .*[;{[]$/m,
    /[=!]==|\btypeof \w|\bundefined\b/,
    /\bthis\.\w|\.prototype\b|\bnew [A-Z]\w*\(/,
    /\b(setTimeout|JSON|Promise|Object|Array)[.(]\w/,
  ],
  keywords: "async await class const extends function instanceof let typeof var yield".split(" "),
  opening:
    /^((async )?function[ *]*[\w$]* ?\(|console\.\w+\(|class \w+( extends \w+)? \{|export (default|const|function|class) )/,
  imports: /^import .* from ["'].*$/gm,
  declaredName: /(?<=\bfunction )\w{2,}(?= ?\()/g,
  diagnostic: /^(Uncaught (\(in promise\) )?\w*Error\b|(Type|Reference|Syntax|Range)Error: |\s+at .*:\d+:\d+\)?$)/,
};
