/** The lines above a table that say how to read it: Anki's `#key:value`, and Excel's `sep=;`. */
export interface Preamble {
  settings: Map<string, string>;
  /** The text with those lines blanked, so that the others keep their numbers. */
  body: string;
}

const ANKI_LINE =
  /^"?#(separator|html|tags|columns|notetype|deck|if matches|match scope|(?:notetype|deck|tags|guid) column)\s*:(.*)$/i;
const EXCEL_LINE = /^"?sep=(.)"?[,;\t ]*$/i;

/** A spreadsheet that saves the file again pads these lines with separators, and may quote them. */
function unpadded(value: string): string {
  return value.replace(/"?[,;\t ]*$/, "").trim() || value.charAt(0);
}

/** A table copied from a chat or a README comes in a code fence. */
function unfenced(text: string): string {
  return /^```\w* *(\n.*\n)```\s*$/s.exec(text)?.[1] ?? text;
}

export function isAnkiHeaderLine(text: string): boolean {
  return ANKI_LINE.test(text);
}

export function readPreamble(text: string): Preamble {
  const settings = new Map<string, string>();
  const lines = unfenced(text).split("\n");
  for (const [index, line] of lines.entries()) {
    const [, key, value = ""] = ANKI_LINE.exec(line) ?? [];
    const excelSeparator = EXCEL_LINE.exec(line)?.[1];
    if (key) settings.set(key.toLowerCase(), unpadded(value));
    else if (excelSeparator) settings.set("sep", excelSeparator);
    else if (line.trim() && !line.startsWith("#")) break;
    else continue;
    lines[index] = "";
  }
  return { settings, body: lines.join("\n") };
}
