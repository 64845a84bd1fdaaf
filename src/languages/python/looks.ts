import type { Looks } from "../language.ts";

export const LOOKS: Looks = {
  marks: [
    /^[ \t]*(>>> )?(async )?def \w+\(.*\)( -> .+)?:/m,
    /^[ \t]*>>> \S/m,
    // An untagged block needs two marks. A definition with a body counts for the second.
    /^[ \t]*(async )?(def|class) .*:\n[ \t]+\S/m,
    /^[ \t]*(>>> )?class \w+(\([\w., =]*\))?:[ \t]*(pass)?$/m,
    /^(>>> )?(from [\w.]+ import [\w*(]|import [a-z_][\w.]*( as \w+)?$)/m,
    /^[ \t]*(>>> )?(for [\w, ()]+ in .+|elif .+|except\b.*|try|with .+ as \w+|(if|while) [^({].*):$/m,
    /\b__(init|name|main|repr|str|eq)__\b|\blambda( [\w, =*]+)?:|\bis (not )?None\b/,
    /^[ \t]*print\(.*\)[ \t]*(#.*)?$/m,
  ],
  sureStart: /^\s*>>> \S/,
  keywords: `False None True and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
  opening: /^((async )?def \w+\(.*:$|class \w+(\(.*\))?:$|from [\w.]+ import \w|>>> \S)/,
  imports: /^(import|from) .*$/gm,
  declaredName: /(?<=\b(?:def|class) )\w{2,}|^\w{2,}(?= = )/gm,
  diagnostic: /^(Traceback \(most recent call last\)|\s*File ".*", line \d|[A-Z]\w*(Error|Exception): )/,
};
