/** What doesit knows of a language: a rule to a file, under `languages/NAME/rules/AREA/`. */
import type { Fault } from "../language.ts";
import type { Captures, SyntaxNode } from "../syntax.ts";
import type { Replacement } from "./replacements.ts";

/** The program that an edit is offered. It is whole, formatted and free of comments. */
export interface Subject {
  root: SyntaxNode;
  /** Its compile errors, or the error that it ends in, where the language gives its line. */
  faults: Fault[];
}

/** One small change, and what the learner reads of each side once the compiler has borne it out. */
export interface Change {
  replacements: Replacement[];
  /** Why the program has its answer before the change, in its own names. It must make sense with no twin in view. */
  before: string;
  /** The same for the program after it. */
  after: string;
}

/**
 * What a change must do to the answer:
 * `other-output`: both programs run to the end, and print different things.
 * `fails`, `compiles`: the rule's error comes, or goes.
 * `panics`, `runs`: the rule's panic comes, or goes.
 */
export type Expectation = "other-output" | "fails" | "compiles" | "panics" | "runs";

export interface Edit {
  /** A tree-sitter query for the spots where the change may be made. */
  query: string;
  expects: Expectation;
  /** Undefined if the spot does not suit after all. */
  change(captures: Captures, subject: Subject): Change | undefined;
  /** A fragment that the edit takes across the rule, and a piece of the formatted twin. A test runs it. */
  example: { code: string; becomes: string };
}

/** How the compiler says that a rule is broken. */
export interface RuleError {
  /** Such as `IncompatibleAssign` or `E0382`. An error with no code has `""`. */
  codes: string[];
  /** Narrows a broad code. A rule that has it is preferred to one that does not. */
  message?: RegExp;
  /** Narrows it by the program, where even the message could mean something else. Preferred to a message alone. */
  where?(root: SyntaxNode, fault: Fault): boolean;
}

export interface Rule {
  /** The fact in a few words, fit to head a card. */
  title: string;
  /** The fact in a sentence or two. It must be true of, and explain, every program that it is proved for. */
  text: string;
  /** Where the language's own documents state it. */
  link: string;
  /** Keywords, names and the starts of words that prose on this rule would use, and other prose would not. */
  terms: string[];
  /** Its edits suit nearly any program, so they are made only where the document is about the rule. */
  everyday?: true;
  error?: RuleError;
  /** Matches the message of the panic that breaking the rule causes. A thrown error's starts with its type. */
  panic?: RegExp;
  /** Other mistakes end in the same panic, so the panic alone does not prove this rule: only an edit does. */
  sharesPanic?: true;
  edits?: Edit[];
  /** For a rule with no edits: a fragment that breaks it. A test runs it. */
  example?: string;
}

export interface NamedRule extends Rule {
  /** Its file's name. */
  name: string;
  /** Its folder's name, which is the tag of its cards. */
  area: string;
}
