import { UserError } from "../../system/errors.ts";
import { candidatesAfter, SCRIPTS } from "../completion.ts";
import { openDecks } from "../library.ts";
import { say } from "../output.ts";

/** bash puts a candidate on the command line unquoted, so a deck must not be able to offer shell syntax. */
const SHELL_SAFE = /^[\p{L}\p{M}\p{N}._:-]+$/u;

/** With words after the shell's name, this is the script asking what may come next. */
export async function run(shell: string, words: string[]): Promise<void> {
  const script = SCRIPTS.get(shell);
  if (!script) throw new UserError(`There are no completions for "${shell}". Choose bash, zsh or fish.`, 2);
  if (words.length === 0) return say(script);
  const decks = await openDecks([]);
  const tags = new Set(decks.flatMap(({ cards }) => cards.flatMap((card) => card.tags)));
  const known = { decks: decks.map(({ name }) => name), tags: [...tags].sort() };
  const candidates = candidatesAfter(words.slice(1, -1), words.at(-1) ?? "", known).filter((word) =>
    SHELL_SAFE.test(word),
  );
  if (candidates.length > 0) say(candidates.join("\n"));
}
