/** Code as it is written in prose: between more backticks than it holds in a row. */
export function inlineCode(text: string): string {
  const code = text.replace(/\s+/g, " ").trim();
  if (!code) return "";
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${code} ${fence}` : fence + code + fence;
}
