export interface ArchiveFile {
  name: string;
  text: string;
  /** How many lines of the archive come before this file's first. */
  offset: number;
}

/** The files of a txtar archive. As on the Go playground, text before the first marker is a file too. */
export function splitTxtar(code: string, firstName: string): ArchiveFile[] {
  const first: ArchiveFile = { name: firstName, text: "", offset: 0 };
  const files = [first];
  let current = first;
  for (const [index, line] of code.split(/(?<=\n)/).entries()) {
    const name = /^-- +(\S.*?) +--\n?$/.exec(line)?.[1];
    if (name === undefined) current.text += line;
    else {
      current = { name, text: "", offset: index + 1 };
      files.push(current);
    }
  }
  return files.length > 1 && !first.text.trim() ? files.slice(1) : files;
}

export function joinTxtar(files: ArchiveFile[]): string {
  return files.map(({ name, text, offset }) => (offset === 0 ? text : `-- ${name} --\n${text}`)).join("");
}
