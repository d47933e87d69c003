import { expect, it } from "vitest";
import { newYorkInstant } from "./time-of-day";

it.each([
  ["in winter", "2026-01-15", "17:30", "2026-01-15T22:30:00.000Z"],
  ["in summer", "2026-07-15", "17:30", "2026-07-15T21:30:00.000Z"],
  ["at midnight", "2026-07-15", "00:00", "2026-07-15T04:00:00.000Z"],
  ["late in the evening", "2026-12-31", "23:59", "2027-01-01T04:59:00.000Z"],
  ["just after the clocks go forward", "2026-03-08", "03:00", "2026-03-08T07:00:00.000Z"],
  ["in the hour that is skipped", "2026-03-08", "02:30", undefined],
  ["in the hour that is repeated", "2026-11-01", "01:30", "2026-11-01T06:30:00.000Z"],
])("finds a time %s", (_, date, time, instant) => {
  expect(newYorkInstant(date, time)?.toISOString()).toBe(instant);
});
