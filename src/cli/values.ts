/** Parsers for the values of options. */
import { InvalidArgumentError } from "commander";

export function positiveInteger(value: string): number {
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Give a whole number from 1 up.");
}

/** "90s", "10m" or "1h30m" in milliseconds. A bare number is minutes. */
export function duration(value: string): number {
  const match = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(/^\d+$/.test(value) ? `${value}m` : value);
  const [, hours = 0, minutes = 0, seconds = 0] = match ?? [];
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (total > 0 && total <= 86_400) return total * 1000;
  throw new InvalidArgumentError("Give a time of up to a day, such as 90s, 10m or 1h30m.");
}

/** Collects a repeated option, whose values may also be joined by commas. */
export function list(value: string, earlier: unknown): string[] {
  const values = value.split(",").map((part) => part.trim());
  return [...(Array.isArray(earlier) ? earlier : []), ...values.filter(Boolean)];
}

/** Collects levels as `list` does. */
export function levels(value: string, earlier: unknown): number[] {
  if (!/^[1-3](, ?[1-3])*$/.test(value)) throw new InvalidArgumentError("Give 1, 2 or 3, or several as in 2,3.");
  return list(value, earlier).map(Number);
}
