/**
 * Turns terminal input into keys. Ink's `useInput` joins keys that arrive together, leaks paste markers and crashes on
 * some sequences; readline lets the tail of an unknown sequence through as letters, which could answer a card.
 */
export interface Key {
  /** A character, or a name such as "enter", "up", "ctrl-c" or "paste". */
  name: string;
  /** What it types, if anything. */
  text?: string;
}

const ESC = "\x1b";
const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;

const NAMES: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\r\n": "enter",
  "\t": "tab",
  "\x7f": "backspace",
  "\b": "backspace",
  [ESC]: "esc",
};

/** What follows `ESC [` or `ESC O`. */
const SEQUENCES: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  Z: "shift-tab",
  "1~": "home",
  "3~": "delete",
  "4~": "end",
  "5~": "pgup",
  "6~": "pgdn",
  "7~": "home",
  "8~": "end",
};

const WHOLE_SEQUENCES = [
  String.raw`\[M[^]{3}`, // an old-style mouse report
  String.raw`\[\[[A-E]`, // a function key on the Linux console
  String.raw`\[[0-?]*[ -/]*[@-~]`,
  "O[0-9;]*[@-~]",
  String.raw`[\]P_^][^\x07\x1b]*(?:\x07|\x1b\\)`, // a string that the terminal sends
  String.raw`[^[\]OP_^\x00-\x1f]`, // Alt and a key
];
const WHOLE = new RegExp(String.raw`^\x1b(?:${WHOLE_SEQUENCES.join("|")})`, "u");
const UNFINISHED = new RegExp(String.raw`^${ESC}(?:\[[0-?]*[ -/]*|O[0-9;]*|[\]P_^][^\x00-\x1f]*\x1b?)?$`);

function keyOf(input: string): Key | undefined {
  const name = NAMES[input] ?? (/^.[[O]/.test(input) ? SEQUENCES[input.slice(2)] : undefined);
  if (name) return { name };
  if (input.startsWith(ESC)) return undefined;
  if (input < " ") return { name: `ctrl-${String.fromCharCode(input.charCodeAt(0) + 96)}` };
  return /\p{Cc}/u.test(input) ? undefined : { name: input === " " ? "space" : input, text: input };
}

/** Sequences and pastes may arrive in pieces, so what is unfinished waits for more. */
export class KeyReader {
  private pending = "";

  /** How long to wait for the rest before calling `flush`, if anything is unfinished. */
  get patienceMs(): number | undefined {
    if (!this.pending) return undefined;
    return this.pending === ESC ? 40 : 1000;
  }

  read(chunk: string): Key[] {
    const keys: Key[] = [];
    let rest = this.pending + chunk;
    while (rest && !UNFINISHED.test(rest)) {
      if (rest.startsWith(PASTE_START)) {
        const end = rest.indexOf(PASTE_END);
        if (end < 0) break;
        keys.push({ name: "paste", text: rest.slice(PASTE_START.length, end).replace(/(?!\s)\p{Cc}/gu, "") });
        rest = rest.slice(end + PASTE_END.length);
      } else {
        const input = WHOLE.exec(rest)?.[0] ?? /^(?:\r\n|.)/su.exec(rest)?.[0] ?? rest;
        const key = keyOf(input);
        if (key) keys.push(key);
        rest = rest.slice(input.length);
      }
    }
    this.pending = rest;
    return keys;
  }

  /** Nothing more came: a lone ESC was the key, and anything else is dropped. */
  flush(): Key[] {
    const keys = this.pending === ESC ? [{ name: "esc" }] : [];
    this.pending = "";
    return keys;
  }
}
