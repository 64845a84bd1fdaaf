import { UserError } from "../system/errors.ts";

/** A file from a newer release is never guessed at, set aside or written over. */
export function refuseIfNewer(path: string, value: unknown, supported: number): void {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  if (typeof version !== "number" || version <= supported) return;
  throw new UserError(`${path}: a newer release of doesit wrote this file. Upgrade doesit; nothing was changed.`);
}
