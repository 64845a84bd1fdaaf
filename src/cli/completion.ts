/** Each shell's script asks the command itself for candidates, and falls back to file names if there are none. */
import { THEMES } from "../progress/settings.ts";
import { FILTERS } from "../study/status.ts";
import { SETTING_USAGE } from "./settings.ts";
import { type CommandUsage, USAGE } from "./usage.ts";

const BASH = `_doesit() {
  local IFS=$'\\n'
  COMPREPLY=($(doesit completions bash -- "\${COMP_WORDS[@]:0:COMP_CWORD+1}" 2>/dev/null))
}
complete -o default -F _doesit doesit`;

const ZSH = `#compdef doesit
_doesit() {
  local -a candidates
  candidates=(\${(f)"$(doesit completions zsh -- "\${(@)words[1,CURRENT]}" 2>/dev/null)"})
  if (( $#candidates )); then compadd -a candidates; else _files; fi
}
if [[ $funcstack[1] == _doesit ]]; then _doesit "$@"; else compdef _doesit doesit; fi`;

const FISH = `function __doesit_complete
    set -l current (commandline -ct)
    set -l candidates (doesit completions fish -- (commandline -opc) "$current" 2>/dev/null)
    if set -q candidates[1]
        printf '%s\\n' $candidates
    else
        __fish_complete_path "$current"
    end
end
complete -c doesit -f -a '(__doesit_complete)'`;

export const SCRIPTS = new Map([
  ["bash", BASH],
  ["zsh", ZSH],
  ["fish", FISH],
]);

interface Known {
  decks: string[];
  tags: string[];
}

function allAfter(usage: CommandUsage, before: string[], flag: boolean, known: Known): readonly string[] {
  const { commands = {}, options = [] } = usage;
  const [first = "", ...rest] = before;
  const child = Object.hasOwn(commands, first) ? commands[first] : undefined;
  if (child) return allAfter(child, rest, flag, known);
  const last = before.at(-1);
  if (options.some(({ flags }) => flags.startsWith(`${last} <`)))
    return { "--is": FILTERS, "--tag": known.tags, "--level": ["1", "2", "3"] }[last ?? ""] ?? [];
  if (flag) return [...options.map(({ flags }) => flags.replace(/ .*/, "")), "--help"];
  const argument = usage.arguments?.[0]?.[0] ?? "";
  if (argument.includes("deck")) return known.decks;
  if (before.length > 0) return argument === "[setting]" && last === "theme" ? THEMES : [];
  if (argument === "[setting]") return Object.keys(SETTING_USAGE);
  return argument === "<shell>" ? [...SCRIPTS.keys()] : Object.keys(commands);
}

/** What `current` could become, after the words `before` it. */
export function candidatesAfter(before: string[], current: string, known: Known): string[] {
  return allAfter(USAGE, before, current.startsWith("-"), known).filter((word) => word.startsWith(current));
}
