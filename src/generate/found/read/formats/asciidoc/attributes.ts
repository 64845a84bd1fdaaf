const ENTRY = /^:(!?)(\w[\w-]*)(!?):(?:\s+(.*))?$/;
/** Attributes that double each other would grow without bound. */
const LONGEST = 2000;
const BUILT_IN = {
  empty: "",
  blank: "",
  zwsp: "",
  wj: "",
  sp: " ",
  nbsp: " ",
  plus: "+",
  cpp: "C++",
  pp: "++",
  amp: "&",
  lt: "<",
  gt: ">",
  startsb: "[",
  endsb: "]",
  vbar: "|",
  caret: "^",
  asterisk: "*",
  tilde: "~",
  backslash: "\\",
  apos: "'",
  quot: '"',
  deg: "°",
  "two-colons": "::",
  docdir: ".",
};

/** The document's attributes, as they stand at the line being read. */
export class Attributes {
  private readonly values = new Map(Object.entries(BUILT_IN));

  get(name: string): string | undefined {
    return this.values.get(name.toLowerCase());
  }

  /** Obeys the line if it sets or unsets an attribute, and says whether it did. */
  obey(text: string): boolean {
    const [, before, name, after, value = ""] = ENTRY.exec(text) ?? [];
    if (!name) return false;
    if (before || after) this.values.delete(name.toLowerCase());
    else this.values.set(name.toLowerCase(), this.fill(value).slice(0, LONGEST));
    return true;
  }

  /** A name that is not set stays as it is written, as in Asciidoctor. */
  fill(text: string): string {
    return text.replace(/(\\?)\{(\w[\w-]*)\}/g, (whole, escaped, name) =>
      escaped ? whole.slice(1) : (this.get(name) ?? whole),
    );
  }
}

/** What stands between the brackets over a block or after a macro. */
export interface Settings {
  /** The style, then such as the language. */
  positional: string[];
  named: Map<string, string>;
  options: string[];
  roles: string[];
}

export function noSettings(): Settings {
  return { positional: [], named: new Map(), options: [], roles: [] };
}

/** Adds a list such as `source%linenums,c,indent=0` to the settings. */
export function withSettings(list: string, settings = noSettings()): Settings {
  for (const [at, entry] of (`${list},`.match(/(?:"[^"]*"|[^,])*,/g) ?? []).entries()) {
    const [, name, written = ""] = /^(?:([\w-]+)\s*=\s*)?(.*)$/s.exec(entry.slice(0, -1).trim()) ?? [];
    const value = written.replace(/^(["'])(.*)\1$/, "$2");
    if (name === "options" || name === "opts") settings.options = settings.options.concat(value.split(","));
    else if (name === "role") settings.roles = settings.roles.concat(value.split(" "));
    else if (name) settings.named.set(name, value);
    else if (at > 0) settings.positional[at] = value;
    else {
      for (const [, sign, word = ""] of value.matchAll(/([%.#]?)([^%.#]+)/g)) {
        if (sign === "%") settings.options.push(word);
        else if (sign === ".") settings.roles.push(word);
        else if (!sign) settings.positional[0] = word;
      }
    }
  }
  return settings;
}
