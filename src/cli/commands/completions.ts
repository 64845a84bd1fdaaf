import { DECK_NAME } from "../../deck/format.ts";
import { knownDecks } from "../../deck/locate.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { candidatesAfter, SCRIPTS } from "../completion.ts";
import { say } from "../output.ts";

/** With words after the shell's name, this is the script asking what may come next. */
export function run(shell: string, words: string[]): void {
  const script = SCRIPTS.get(shell);
  if (!script) throw new UserError(`There are no completions for "${shell}". Choose bash, zsh or fish.`, 2);
  if (words.length === 0) {
    say(script);
    return;
  }
  const decks = knownDecks(userFolders().home).map(({ name }) => name);
  const candidates = candidatesAfter(
    words.slice(1, -1),
    words.at(-1) ?? "",
    decks.filter((name) => DECK_NAME.test(name)),
  );
  if (candidates.length > 0) say(candidates.join("\n"));
}
