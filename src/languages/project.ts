/** A team's own code, which programs may import. Each language says how to find, build and read its kind of project. */
import type { LanguageName, Variant } from "../deck/schema.ts";
import type { Sandbox } from "./job.ts";
import type { Toolchain } from "./language.ts";

export type Declaration = NonNullable<Variant["declarations"]>[number];

export interface ProjectPlace {
  /** The real path of its folder. */
  root: string;
  /**
   * Set where a deck chose the project, not the user. Nothing outside this folder may then be read on the project's
   * word, be it a dependency by path or a virtual environment. `reach` checks that.
   */
  boundary?: string;
}

export interface ProjectSite extends ProjectPlace {
  language: LanguageName;
  sandbox: Sandbox;
  /** An empty folder for a copy of the project and for what is built of it. It lasts until the judge closes. */
  folder: string;
}

/** A project, for one language and one run. */
export interface Project {
  /** Changes with any file that could change an answer, and not with where the project lies. Verdicts are cached by it. */
  digest: string;
  /**
   * Its programs may import the project, and its `languageVersion` is the project's. `Reader.hazardOf` sees only a
   * program's own text, so this must refuse a run that depends on the world through the project's code.
   */
  toolchain: Toolchain;
  /** The program with the imports of the project's packages that it uses but leaves out. */
  withImports?(code: string): string;
  /**
   * What a program uses of the project, what it calls first. It goes into a deck, so it holds no bodies or strings.
   * It is empty only if the program does without the project: where no declaration is found, it names the imports.
   */
  declarationsOf(code: string): Promise<Declaration[]>;
}

/** Code in a project that shows how to use it, and whose result the project's own tests check. */
export interface Example {
  /** Below the project's root, with forward slashes. */
  file: string;
  line: number;
  /** What it is an example of. */
  title: string;
  /** As a document would show it, and printing what the example asserts. */
  code: string;
  /** A fence's attributes, beyond the language. */
  labels: string[];
  /** The doc comment that explains it, as Markdown. */
  doc: string;
  /** What it says that it prints. */
  output?: string;
}

export interface ProjectKind {
  /** Such as "a Go module or workspace". */
  title: string;
  /** A folder that holds one of these files is such a project. */
  manifests: string[];
  /** Fetches nothing and writes nothing to the project. Throws a UserError that says what to run or mend. */
  open(site: ProjectSite): Promise<Project>;
  /** Its examples, and the real paths of its files of library code, which are not to be read as documents. No tool runs. */
  documentsIn?(root: string): Promise<{ examples: Example[]; library: string[] }>;
  /** An import in this code that only the project at `root` could provide, for the hint to give `--project`. No tool runs. */
  importOf?(code: string, root: string): string | undefined;
}
