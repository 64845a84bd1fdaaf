const CALLOUT = /(?:<(?:\d{1,3}|\.)>|<!--(?:\d{1,3}|\.)-->)$/;
const LEADER = /(?:\/\/|#|;;|--|%)$/;

/** A line of code without the callouts at its end, or the comment leader that is only there to hide them. */
export function withoutCallouts(line: string): string {
  let text = line;
  for (let found = CALLOUT.exec(text.slice(-10)); found; found = CALLOUT.exec(text.slice(-10))) {
    const before = text.slice(0, -found[0].length);
    if (before.endsWith("\\")) return before.slice(0, -1) + found[0];
    // Against a name it is a generic argument, as in `Array<3>`.
    if (/\w/.test(before.slice(-1))) break;
    text = before.trimEnd();
  }
  if (text === line) return line;
  const leader = LEADER.exec(text)?.[0] ?? "";
  const code = text.slice(0, text.length - leader.length);
  // Against its operand, `--` counts down.
  return /^(--|%)$/.test(leader) && /\S/.test(code.slice(-1)) ? text : code.trimEnd();
}
