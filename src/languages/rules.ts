/** What doesit knows of a language's rules. It serves to tell what a found program is about, and which prose says so. */

export interface Rule {
  /** What calls for the rule: a compiler's message for an error, and otherwise code. */
  when: RegExp;
  /** What the code must hold too, where a message alone could mean something else. */
  within?: RegExp;
  /** The rule in our own words, since a thread often says what to do without saying why. */
  text: string;
  /** Prose states the rule if it matches all of these. */
  signs: RegExp[];
}

/** A small change to a program that should change its answer. It is only a proposal: the compiler decides. */
export interface Tweak {
  /** An error that the change should cause, a permission that should mend an error, or a behaviour that it should show. */
  rule: Rule;
  /** Takes formatted code, and its compiler's message if it fails. Gives the same code if there is nothing to change. */
  apply(code: string, message: string): string;
}

/** In each list, the particular rule comes before the general. */
export interface Rules {
  errors: Rule[];
  permissions: Rule[];
  behaviours: Rule[];
  tweaks: Tweak[];
  /** Code that does just what it seems to. It is worth asking about only as the one contrast to a trap. */
  plain: RegExp[];
  /** Sentences that are often said of the language, and are false. */
  myths: RegExp[];
}

export function states(prose: string, { signs }: Rule): boolean {
  return signs.every((sign) => sign.test(prose));
}
