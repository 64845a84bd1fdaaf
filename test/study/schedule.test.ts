import { afterEach, expect, test, vi } from "vitest";
import { nextMemory } from "../../src/study/schedule.ts";
import { dateOf, dayShift, today, weekdayOf } from "../../src/system/days.ts";

afterEach(() => vi.unstubAllEnvs());

function review(memory, time, zone, rating = 3, retention = 0.9) {
  vi.stubEnv("TZ", zone);
  const at = Date.parse(time);
  return nextMemory(memory, { card: "a", at, shift: dayShift(at, 4), rating, tuning: { retention } }).memory;
}

const LA = "America/Los_Angeles";

test("a review at 1 a.m. counts toward the day before", () => {
  expect(dateOf(review(undefined, "2026-05-10T01:00-07:00", LA).lastDay)).toBe("2026-05-09");
  expect(dateOf(review(undefined, "2026-05-10T04:00-07:00", LA).lastDay)).toBe("2026-05-10");
});

test("midnight in UTC is no new day, and a night's sleep is one", () => {
  const after = (first, second) => review(review(undefined, first, LA), second, LA).stability;
  const sameDay = after("2026-01-10T09:00-08:00", "2026-01-10T10:00-08:00");
  expect(after("2026-01-10T15:55-08:00", "2026-01-10T16:05-08:00")).toBe(sameDay);
  expect(after("2026-01-10T20:00-08:00", "2026-01-11T09:00-08:00")).toBeGreaterThan(sameDay * 2);
});

test.each([
  ["2026-03-08T03:59-07:00", "2026-03-07"],
  ["2026-03-08T04:00-07:00", "2026-03-08"],
  ["2026-11-01T03:59-08:00", "2026-10-31"],
  ["2026-11-01T04:00-08:00", "2026-11-01"],
])("the day rolls over at 4 a.m. across a daylight-saving change: %s is on %s", (time, date) => {
  vi.stubEnv("TZ", LA);
  expect(dateOf(today(Date.parse(time), 4))).toBe(date);
});

test("flying back over the date line counts as a review on the same day", () => {
  const first = review(undefined, "2026-05-11T08:00+12:00", "Pacific/Auckland");
  const landed = review(first, "2026-05-10T20:00-10:00", "Pacific/Honolulu");
  expect(landed.stability).toBe(review(first, "2026-05-11T09:00+12:00", "Pacific/Auckland").stability);
  expect(landed.dueDay).toBeGreaterThan(landed.lastDay);
});

test("a failed card is due again the same day, and a known one is not", () => {
  const failed = review(undefined, "2026-05-10T12:00Z", "UTC", 1);
  expect(failed).toMatchObject({ phase: "learning", dueDay: failed.lastDay });
  expect(review(undefined, "2026-05-10T12:00Z", "UTC").dueDay).toBeGreaterThan(failed.lastDay);
});

test("a lower desired retention gives a longer interval", () => {
  const dueAt = (retention) => review(undefined, "2026-05-10T12:00Z", "UTC", 4, retention).dueDay;
  expect(dueAt(0.8)).toBeGreaterThan(dueAt(0.95));
});

test("weeks start on Monday", () => {
  expect(weekdayOf(Date.parse("2026-12-21") / 86_400_000)).toBe(0);
});
