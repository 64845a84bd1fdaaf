/** The learner's days, which roll over at a chosen local hour. A day is a whole number, counted from 1970. */
export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** The minutes to add to a time so that its UTC date is the learner's day. */
export function dayShift(at: number, rolloverHour: number): number {
  return -new Date(at).getTimezoneOffset() - rolloverHour * 60;
}

export function dayOf({ at, shift }: { at: number; shift: number }): number {
  return Math.floor((at + shift * MINUTE) / DAY);
}

export function today(now: number, rolloverHour: number): number {
  return dayOf({ at: now, shift: dayShift(now, rolloverHour) });
}

/** "2026-03-08". */
export function dateOf(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** 0 for Monday. */
export function weekdayOf(day: number): number {
  return (day + 3) % 7;
}
