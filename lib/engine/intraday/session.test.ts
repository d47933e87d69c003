import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { scaledPrice, type Tick } from "@/lib/core/tick";
import { formatTime, HOUR, timeOfDay } from "@/lib/core/time-of-day";
import { shippedRulebook, shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { TradingCalendar } from "../calendar/trading-calendar";
import { editionOn } from "../rulebook/editions";
import { arrivalOrder } from "./arrival-order";
import { hoursOn } from "./hours";
import { inventTicks } from "./invent-ticks";
import type { IndexOpening, MarketOpening } from "./opening";
import { isStale, Session, type SessionState } from "./session";

const date = "2025-09-05";
const [opens, closes] = [timeOfDay("09:30:00"), timeOfDay("16:00:00")];
const market: MarketOpening = { date, opens, closes, symbols: ["A", "B", "OTHER"], halted: [] };
/** (100 × 10 + 50 × 20) / 2 = 1000 */
const index: IndexOpening = {
  symbol: "X",
  hours: { first: opens + 1000, last: closes, every: 1000 },
  divisor: "2",
  members: [
    { symbol: "A", indexShares: "100", price: "10" },
    { symbol: "B", indexShares: "50", price: "20" },
  ],
};

const open = (more: Partial<SessionState> = {}) =>
  new Session({ market, indices: [index], clock: 0, sales: [], ...more });
const tick = (time: string, symbol: string, price: number | "halt" | "resume", more: Partial<Tick> = {}): Tick => ({
  ...{ date, time: timeOfDay(time), symbol, id: null },
  ...(typeof price === "number" ? { kind: "trade", price: scaledPrice(price) } : { kind: price, price: null }),
  ...more,
});
const replay = (ticks: Tick[], through: string, session = open()) =>
  session.run({ realTime: false, through: timeOfDay(through), ticks });
const levels = ({ values }: ReturnType<typeof replay>) => values.map(({ level }) => level);

describe("a value", () => {
  it("takes in each trade up to its own time, and none after", () => {
    const run = replay(
      [tick("09:30:01", "A", 11), tick("09:30:01.001", "B", 22), tick("09:30:03.5", "A", 9)],
      "09:30:04",
    );
    expect(levels(run)).toEqual(["1050", "1100", "1100", "1000"]);
    expect(run.values[0]).toMatchObject({ traded: 1, lastTrade: timeOfDay("09:30:01") });
  });

  it("by the real clock, goes out before a trade that arrived after it", () => {
    const session = open();
    const first = session.run({
      realTime: true,
      through: timeOfDay("09:30:01.2"),
      ticks: [tick("09:30:00.9", "A", 11)],
    });
    const second = session.run({ realTime: true, through: timeOfDay("09:30:02"), ticks: [] });
    expect([levels(first), levels(second)]).toEqual([["1000"], ["1050"]]);
  });

  it("keeps a halted member at its last price until trading resumes", () => {
    const ticks = [
      ...[tick("09:30:00.5", "A", 11), tick("09:30:01.5", "A", "halt"), tick("09:30:02.5", "A", 5)],
      ...[tick("09:30:03.2", "A", "resume"), tick("09:30:03.5", "A", 8)],
    ];
    const run = replay(ticks, "09:30:04");
    expect(levels(run)).toEqual(["1050", "1050", "1050", "900"]);
    expect(run.values.map(({ halted }) => halted)).toEqual([[], ["A"], ["A"], []]);
    expect(run.fates[2]).toBe("halted");
  });

  it("keeps a member that the data flags as halted at its opening price", () => {
    const run = replay([tick("09:30:00.5", "A", 11)], "09:30:01", open({ market: { ...market, halted: ["A"] } }));
    expect([run.fates, levels(run)]).toEqual([["halted"], ["1000"]]);
  });

  it("is stale after two silent minutes of the market's hours, but not for the evening", () => {
    const stale = (time: string, last: string | null) =>
      isStale({ time: timeOfDay(time), lastTrade: last === null ? null : timeOfDay(last) }, market);
    expect([stale("09:32:00", null), stale("09:32:01", null), stale("12:02:01", "12:00:00")]).toEqual([
      false,
      true,
      true,
    ]);
    expect([stale("17:00:00", "15:59:59"), stale("17:00:00", "15:00:00")]).toEqual([false, true]);
  });
});

describe("a tick", () => {
  const first = tick("10:00:00", "A", 11, { id: "1" });
  it.each<[string, Tick]>([
    ["late", tick("09:59:59", "A", 12)],
    ["late", tick("10:00:01", "A", 12, { date: "2025-09-04" })],
    ["repeated", first],
    ["repeated", tick("10:00:00", "A", 11)],
    ["unknown", tick("10:00:01", "NOSUCH", 12)],
    ["outsideHours", tick("09:29:59.999", "B", 12)],
    ["outsideHours", tick("16:00:01", "B", 12)],
    ["outsideHours", tick("15:00:00", "B", 12, { kind: "close" })],
    ["postdated", tick("10:00:01", "A", 12, { date: "2025-09-08" })],
  ])("that is %s moves neither the level nor the clock", (fate, second) => {
    const run = replay([first, second], "10:00:02");
    expect([run.fates, run.values.at(-1)]).toMatchObject([
      ["accepted", fate],
      { level: "1050", time: timeOfDay("10:00:02") },
    ]);
  });

  it("that is ahead of the real clock does not make the true ones late", () => {
    const ticks = [tick("15:00:00", "A", 99), tick("10:00:00", "A", 11)];
    expect(open().run({ realTime: true, through: timeOfDay("10:00:00"), ticks }).fates).toEqual([
      "postdated",
      "accepted",
    ]);
  });

  it("of the official close counts after the bell, and can be corrected", () => {
    const evening = open({ indices: [{ ...index, hours: { ...index.hours, last: timeOfDay("17:16:00") } }] });
    const close = (time: string, price: number) => tick(time, "A", price, { kind: "close" });
    const run = replay(
      [close("16:00:00", 11), tick("16:00:00.5", "A", 30), close("17:00:00", 12)],
      "23:00:00",
      evening,
    );
    expect([run.fates, run.values.at(-1)]).toMatchObject([
      ["accepted", "late", "accepted"],
      { level: "1100", time: timeOfDay("17:16:00") },
    ]);
    expect(replay([close("17:30:00", 13)], "23:00:00", evening).fates).toEqual(["late"]);
  });
});

describe("the rulebooks' hours", () => {
  const timesOf = (symbol: string, day: string, edition?: string) => {
    const hours = hoursOn(
      editionOn(shippedRulebook(symbol).rulebook, day, edition).intraday!,
      new TradingCalendar(),
      day,
    );
    const { values } = open({ indices: [{ ...index, hours }] }).run({ realTime: false, through: 24 * HOUR, ticks: [] });
    return [values[0], values[1], values.at(-1)].map((value) => formatTime(value!.time)).join(" ");
  };
  it.each([
    ["HGX", undefined, "09:30:01 09:30:02 16:00:00", "13:00:00"],
    ["HGX", "2018", "09:30:01 09:30:02 17:16:00", "14:16:00"],
    ["OFIN", undefined, "09:30:01 09:30:02 17:16:00", "14:16:00"],
    ["DYI", undefined, "09:30:00 09:30:15 18:00:00", "18:00:00"],
    ["IPAVE", undefined, "09:30:00 09:30:15 16:00:00", "13:00:00"],
  ])("of %s %s are %s, and end at %s on the day after Thanksgiving", (symbol, edition, full, short) => {
    expect(timesOf(symbol, date, edition)).toBe(full);
    expect(timesOf(symbol, "2025-11-28", edition).slice(-8)).toBe(short);
  });

  it("are given for every shipped edition", () => {
    const editions = shippedRulebooks().flatMap(({ rulebook }) => rulebook.editions);
    expect([editions.length, editions.filter(({ intraday }) => !intraday)]).toEqual([44, []]);
  });
});

it("gives the levels of plain decimal arithmetic, however often it is saved and restored", () => {
  const Wide = Decimal.clone({ precision: 120 });
  const figure = fc
    .tuple(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: 1, max: 997 }))
    .map(([a, b]) => new Decimal(a).div(b).toString());
  const members = fc.array(fc.record({ indexShares: figure, price: figure }), { minLength: 1, maxLength: 6 });
  const trades = fc.array(
    fc.record({ who: fc.nat(5), price: fc.integer({ min: 1, max: 1e12 }), restore: fc.boolean() }),
    { maxLength: 30 },
  );
  fc.assert(
    fc.property(members, figure, trades, (held, divisor, script) => {
      const named = held.map((member, position) => ({ ...member, symbol: `S${position}` }));
      let session = open({ indices: [{ ...index, divisor, members: named }] });
      const prices = named.map(({ price }) => new Wide(price));
      script.forEach(({ who, price, restore }, second) => {
        const [position, time] = [who % named.length, opens + (second + 1) * 1000];
        prices[position] = new Wide(price).div(1e8);
        if (restore) session = new Session(JSON.parse(JSON.stringify(session.save())));
        const ticks: Tick[] = [{ date, time, symbol: `S${position}`, kind: "trade", price, id: null }];
        const exact = Wide.sum(...named.map(({ indexShares }, at) => prices[at]!.times(indexShares))).div(divisor);
        expect(levels(session.run({ realTime: false, through: time, ticks }))).toEqual([
          exact.toSignificantDigits(28).toString(),
        ]);
      });
    }),
  );
});

it("replays a file alike whether it is sorted by time, by symbol or newest first", () => {
  const [a1, b1, a2, b2] = [
    tick("09:30:01", "A", 11),
    tick("09:30:02", "B", 21),
    tick("09:30:03", "A", 12),
    tick("09:30:04", "B", 22),
  ];
  const order = (...ticks: Tick[]) => arrivalOrder(ticks).map((arrival) => arrival.tick);
  expect([order(a1, a2, b1, b2), order(b2, a2, b1, a1)]).toEqual([
    [a1, b1, a2, b2],
    [a1, b1, a2, b2],
  ]);
  expect(order(b1, a2, a1, b2)).toEqual([b1, a2, a1, b2]);
});

it("invents the same day each time, with a halt and faulty ticks, that ends at the closes", () => {
  const invent = () => inventTicks(market, [index], (symbol) => (symbol === "A" ? 10.4 : 19.9));
  expect(JSON.stringify(invent())).toBe(JSON.stringify(invent()));
  const run = replay(invent(), "16:00:00");
  expect(run.values.at(-1)!.level).toBe("1017.5");
  expect(new Set(run.fates)).toEqual(new Set(["accepted", "halted", "late", "repeated", "unknown"]));
});
