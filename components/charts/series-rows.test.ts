import { expect, test } from "vitest";
import { seriesRows } from "./series-rows";

test("series are joined by date, and what one lacks is a gap", () => {
  const first = { label: "A", points: [{ date: "2025-01-03", value: "101.5" }] };
  const second = {
    label: "B",
    points: [
      { date: "2025-01-03", value: null },
      { date: "2025-01-02", value: 100 },
    ],
  };
  const split = { date: "2025-01-03", text: "A split" };
  expect(seriesRows([first, second], [split, { date: "2024-01-02", text: "Before the chart" }])).toEqual([
    { date: "2025-01-02", values: [null, 100], events: [] },
    { date: "2025-01-03", values: [101.5, null], events: [split] },
  ]);
});
