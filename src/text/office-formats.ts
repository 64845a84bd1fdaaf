/** Documents that people may well hand over, and that doesit does not read, by their first bytes. */
const MARKS: [mark: string, name: string][] = [
  ["%PDF-", "a PDF"],
  ["PK\x03\x04", "a zip archive, such as a Word or EPUB file"],
  ["\xd0\xcf\x11\xe0", "an old Office file"],
  ["{\\rtf", "rich text"],
];

/** "a PDF", to follow "it is". */
export function officeFormatOf(bytes: Buffer): string | undefined {
  return MARKS.find(([mark]) => bytes.toString("latin1", 0, mark.length) === mark)?.[1];
}
