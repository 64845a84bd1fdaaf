/** One word of a command that is shown for copying, quoted if a shell would make more of it. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_.,/-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
