/** Changes to a lesson that a person may have edited. Each reads the file afresh, and replaces it in one step. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import iconv from "iconv-lite";
import { reasonFor, UserError } from "../../system/errors.ts";
import { writeWhole } from "../../system/files.ts";
import { decode } from "../../text/decode.ts";
import { withOrdinarySpaces } from "../document.ts";
import { type Place, walk } from "../walk.ts";
import { idOf, isLesson, readLesson, type Section } from "./read.ts";

/** A card that follows any text which leaves no fence or comment open. */
const PROBE = "\n\n## Probe\n\n- id: probe\n";

export function sectionsIn(text: string, place: Place): Section[] {
  return readLesson({ ...place, text: withOrdinarySpaces(text) }).sections;
}

/** Whether a card that came after this text would be read as a card. */
export function isClosed(text: string): boolean {
  const line = text.split("\n").length + 2;
  return sectionsIn(text + PROBE, { path: "", file: "" }).at(-1)?.line === line;
}

export class LessonFile {
  readonly sections: Section[];
  private readonly lines: string[];

  private constructor(
    readonly place: Place,
    readonly text: string,
    private readonly lineEnd: string,
    readonly guessedEncoding: string | undefined,
  ) {
    this.lines = text.split(/(?<=\n)/);
    this.sections = sectionsIn(text, place);
  }

  /** A file that is not there is empty. Undefined for one that is not text. */
  static open(place: Place): LessonFile | undefined {
    let bytes: Buffer;
    try {
      bytes = existsSync(place.path) ? readFileSync(place.path) : Buffer.alloc(0);
    } catch (error) {
      throw new UserError(`${place.path}: can't read this: ${reasonFor(error)}. Mend that and try again.`);
    }
    const decoded = decode(bytes);
    return (
      decoded &&
      new LessonFile(
        place,
        decoded.text,
        bytes.includes("\r") ? "\r\n" : "\n",
        decoded.guessed ? decoded.encoding : undefined,
      )
    );
  }

  get isLesson(): boolean {
    return isLesson({ ...this.place, text: withOrdinarySpaces(this.text) });
  }

  section(id: string): Section | undefined {
    return this.sections.find((section) => idOf(section) === id);
  }

  textOf({ line, end }: Section): string {
    return `${this.lines
      .slice(line - 1, end && end - 1)
      .join("")
      .trimEnd()}\n`;
  }

  /** Puts text in place of the lines from `line` up to `end`, with a blank line on each side. */
  replace({ line, end }: Pick<Section, "line" | "end">, text: string): void {
    const [before, after] = [this.lines.slice(0, line - 1), end ? this.lines.slice(end - 1) : []];
    const pieces = [before.join(""), text, after.join("")].map((piece) => piece.trimEnd()).filter(Boolean);
    const { path } = this.place;
    const content = `${pieces.join("\n\n")}\n`.replaceAll("\n", this.lineEnd);
    // A guessed code page may be wrong. Written in it again, the untouched text keeps its bytes all the same.
    const encoding = this.guessedEncoding ?? "utf-8";
    const bytes = iconv.encode(content, encoding);
    if (this.guessedEncoding && (content.includes("\ufffd") || iconv.decode(bytes, encoding) !== content)) {
      throw new UserError(`${path}: this lesson is not valid Unicode. Save it as UTF-8, and try again.`);
    }
    writeWhole(existsSync(path) ? realpathSync(path) : path, bytes);
  }

  append(text: string): void {
    this.replace({ line: this.lines.length + 1 }, text);
  }
}

/** Passed over, a damaged lesson's cards would be taken for deleted. */
function unlessDamaged(place: Place): LessonFile | undefined {
  const file = LessonFile.open(place);
  if (file || !/\.md$/i.test(place.path)) return file;
  throw new UserError(
    `${place.path}: this is not text, so it may be damaged. Restore it or move it away, and try again.`,
  );
}

/** The lessons in a folder; none if it does not exist yet. */
export function lessonsIn(folder: string): LessonFile[] {
  const places = existsSync(folder) ? walk([folder]).places : [];
  return places.flatMap((place) => unlessDamaged(place) ?? []).filter((file) => file.isLesson);
}
