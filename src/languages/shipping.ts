/** What a language needs in dist/, each by its name there. The build finds it in the language's shipped.ts. */
export interface Shipped {
  /** Files or folders to copy, such as its tree-sitter grammar. */
  files: Record<string, string>;
  /** Source files to bundle as scripts of their own, which no command loads until it needs them. */
  scripts?: Record<string, string>;
}
