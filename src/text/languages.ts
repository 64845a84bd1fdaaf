/** What studying needs to know of each language. What judging needs is in the language's own folder. */
import type { LanguageFn } from "highlight.js";
import go from "highlight.js/lib/languages/go";
import javascript from "highlight.js/lib/languages/javascript";
import python from "highlight.js/lib/languages/python";
import rust from "highlight.js/lib/languages/rust";
import typescript from "highlight.js/lib/languages/typescript";

export interface LanguageWords {
  /** As prose writes it. */
  title: string;
  /** What a program is called in an editor. */
  fileName: string;
  grammar: LanguageFn;
  /** What a card says that it is written in: "Go 1.26". */
  label(languageVersion: string): string;
  /** What a program does that fails as it runs: it "panics", and does it "panic"? */
  crash: { does: string; verb: string };
  /** Whether the learner has to name the type of the error. */
  namesErrors: boolean;
  /** It "doesn't compile", it "compiles", does it "fail to compile"? */
  compiling: { fails: string; passes: string; verb: string; question: string };
  /** The error that a program which doesn't compile ends in. To name it is as right as to say that it doesn't. */
  compileErrorType?: string;
  /** How its console spaces and quotes the parts of an object is no part of an answer. */
  hasLooseObjects: boolean;
}

const COMPILED: LanguageWords["compiling"] = {
  fails: "doesn't compile",
  passes: "compiles",
  verb: "fail to compile",
  question: "Does this compile?",
};
const PARSED: LanguageWords["compiling"] = {
  fails: "has a syntax error",
  passes: "has valid syntax",
  verb: "have a syntax error",
  question: "Is this valid syntax?",
};
const PANICS = { crash: { does: "panics", verb: "panic" }, namesErrors: false, hasLooseObjects: false };
const THROWS = { crash: { does: "throws", verb: "throw" }, namesErrors: true, hasLooseObjects: true };

const WORDS = {
  go: {
    title: "Go",
    fileName: "main.go",
    grammar: go,
    label: (version): string => `Go ${version}`,
    compiling: COMPILED,
    ...PANICS,
  },
  rust: {
    title: "Rust",
    fileName: "main.rs",
    grammar: rust,
    label: (edition): string => `Rust ${edition}`,
    compiling: COMPILED,
    ...PANICS,
  },
  javascript: {
    title: "JavaScript",
    fileName: "main.js",
    grammar: javascript,
    label: (mode): string => (mode === "script" ? "JavaScript (sloppy script)" : "JavaScript (module)"),
    compiling: PARSED,
    compileErrorType: "SyntaxError",
    ...THROWS,
  },
  typescript: {
    title: "TypeScript",
    fileName: "main.ts",
    grammar: typescript,
    label: (version): string => `TypeScript ${version} (strict)`,
    compiling: COMPILED,
    ...THROWS,
  },
  python: {
    title: "Python",
    fileName: "main.py",
    grammar: python,
    label: (version): string => `Python ${version}`,
    compiling: PARSED,
    compileErrorType: "SyntaxError",
    ...THROWS,
    crash: { does: "raises", verb: "raise" },
  },
} satisfies Record<string, LanguageWords>;

export const LANGUAGE_WORDS: Record<keyof typeof WORDS, LanguageWords> = WORDS;

export function hasWords(name: string | undefined): name is keyof typeof WORDS {
  return name !== undefined && Object.hasOwn(WORDS, name);
}
