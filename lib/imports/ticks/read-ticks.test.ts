import { gzipSync } from "fflate";
import { expect, it } from "vitest";
import { describeProblem } from "@/lib/core/problems";
import { timeOfDay } from "@/lib/core/time-of-day";
import { Fault } from "../report";
import { readFeedTick } from "./read-feed-tick";
import { readTicks } from "./read-ticks";
import { readStamp } from "./tick-fields";

const bytesOf = (...lines: string[]) => new TextEncoder().encode(`${lines.join("\n")}\n`);
const read = (...lines: string[]) => readTicks({ name: "trades.csv", bytes: bytesOf(...lines) });
const TRADE = {
  date: "2025-09-05",
  time: timeOfDay("09:30:01.25"),
  symbol: "BRK/B",
  kind: "trade",
  price: 48_325_000_000,
  id: null,
};

it.each([
  ["2025-09-05T09:30:01.250", "2025-09-05", "09:30:01.25"],
  ["2025-09-05 09:30:01.250999", "2025-09-05", "09:30:01.25"],
  ["2025-09-05T13:30:01Z", "2025-09-05", "09:30:01"],
  ["2025-12-05T14:30:01Z", "2025-12-05", "09:30:01"],
  ["2025-09-06T01:00:00+05:30", "2025-09-05", "15:30:00"],
  ["12:05:00 PM", null, "12:05:00"],
  ["3:59:59 pm ET", null, "15:59:59"],
  ["1899-12-30T09:30:01", null, "09:30:01"],
])("%s is %s at %s in New York", (text, date, time) => {
  expect(readStamp(text)).toEqual({ date, time: timeOfDay(time) });
});

it.each([
  "09:30",
  "30:01.2",
  "25:00:00",
  "13:00:00 PM",
  "2025-02-30T09:30:00",
  "13:30:00Z",
  "05/09/2025 09:30:01",
  "1757079001",
])("%s is not taken for a time", (text) => expect(readStamp(text)).toBeInstanceOf(Fault));

it("reads a file in any of the usual forms", async () => {
  const plain = ["time,symbol,price", "2025-09-05T09:30:01.250,BRK.B,483.25"];
  const files = [
    await read(...plain),
    await read("Trades", "Date;Time;Ticker;Last Price;Size", "2025-09-05;09:30:01,25;brk-b;483,25;100"),
    await readTicks({ name: "trades.csv.gz", bytes: gzipSync(bytesOf(...plain)) }),
  ];
  for (const file of files) expect(file).toMatchObject({ ticks: [TRADE], problems: [] });
});

it("reads halts, closes and ids", async () => {
  const { ticks } = await read("time,symbol,price,kind,id", "10:00:00,DHI,,halt,", "16:00:00,DHI,0.0001,close,007");
  expect(ticks).toMatchObject([
    { date: null, kind: "halt", price: null },
    { kind: "close", price: 10_000, id: "007" },
  ]);
});

it("takes nothing from a file with a problem, and locates each", async () => {
  const { ticks, problems } = await read(
    "time,symbol,price",
    "09:30:01,DHI,10.5",
    "09:30,DHI,10",
    "09:30:03,DHI,0",
    "09:30:04,DHI,",
    "09:30:05,,10",
  );
  expect(ticks).toEqual([]);
  expect(problems.map(({ row, column }) => `${row} ${column}`)).toEqual(["3 time", "4 price", "5 price", "6 symbol"]);
});

it.each([
  [["date,symbol,close", "2025-09-05,DHI,10"], /no time or price column/],
  [["time,symbol,price,last", "09:30:01,DHI,10,11"], /could each be the price/],
  [["time,symbol,price"], /no rows/],
])("refuses the header %j", async (lines, words) => {
  expect((await read(...lines)).problems.map(describeProblem).join()).toMatch(words);
});

it("reads a feed's tick, and says what is wrong with a bad one", () => {
  const good = { time: "2025-09-05T09:30:01.250-04:00", symbol: "BRK.B", price: "483.25" };
  expect([readFeedTick(good), readFeedTick({ ...good, price: 483.25, id: 7 })]).toEqual([TRADE, { ...TRADE, id: "7" }]);
  const bad = [
    null,
    { ...good, time: "09:30:01" },
    { ...good, price: -1 },
    { ...good, price: "1e3" },
    { ...good, price: 0.123456789 },
    { ...good, price: null },
    { ...good, kind: "quote" },
    { ...good, id: {} },
    { ...good, symbol: 5 },
  ];
  expect(bad.map(readFeedTick).filter((tick) => !(tick instanceof Fault))).toEqual([]);
});
