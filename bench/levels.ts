import { Decimal } from "@/lib/core/decimal";
import { formatNumber } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import type { ActionRow, PriceBlock } from "@/lib/core/records";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { holdComposition } from "@/lib/engine/levels/hold-composition";
import { Market } from "@/lib/engine/market/market";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { randomFor } from "@/lib/sample/market/random";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { cost, medianTime, show } from "./timing";

const MEMBERS = 2000;
const [FROM, TO] = ["2015-01-02", "2024-12-31"];
const MOST_TIMES_SLOWER = 100;
const RUNS = 5;

/** Closes to the cent. Each member pays every quarter, and one in two splits once. */
function inventMarket(): { blocks: PriceBlock[]; market: Market } {
  const random = randomFor("benchmark");
  const days = new TradingCalendar().between(FROM, TO);
  const symbols = Array.from({ length: MEMBERS }, (_, member) => `M${member}`);
  const prices = Float64Array.from(symbols, () => random.between(20, 400));
  const blank = new Float64Array(MEMBERS).fill(NaN);
  const actions: ActionRow[] = [];
  const blocks = days.map((date, day): PriceBlock => {
    symbols.forEach((symbol, member) => {
      const row = { exDate: date, symbol, ratio: null, amount: null, otherSymbol: null };
      let price = Math.max(1, (prices[member] ?? 1) * (1.0003 + 0.015 * random.shock()));
      if (member % 2 === 1 && day === member) {
        actions.push({ ...row, action: "split", ratio: { newShares: "2", oldShares: "1" } });
        price /= 2;
      }
      if ((day + member) % 63 === 0) actions.push({ ...row, action: "dividend", amount: (price / 200).toFixed(3) });
      prices[member] = price;
    });
    const close = prices.map((price) => Math.round(price * 100) / 100);
    return {
      date,
      symbol: Uint32Array.from(symbols.keys()),
      close,
      volume: blank,
      sharesOutstanding: blank,
      marketCap: null,
    };
  });
  return {
    blocks,
    market: new Market([
      { kind: "prices", prices: { symbols, blocks } },
      { kind: "actions", rows: actions },
    ]),
  };
}

/** The least that could be done: one multiplication and one addition of doubles for each member and day. */
function bareSum(shares: Float64Array, closes: Float64Array): number {
  let value = 0;
  for (let member = 0; member < closes.length; member += 1)
    value += (shares[member] as number) * (closes[member] as number);
  return value;
}

export function measureLevels(): boolean {
  const { blocks, market } = inventMarket();
  const { rulebook } = defined(
    shippedRulebooks().find((file) => file.rulebook.symbol === "IPAVE"),
    "IPAVE",
  );
  const basis = { market, edition: editionOn(rulebook, TO), assumptions: {} };
  // With 28 digits each, as index shares have that come from weights.
  const positions = market.securities.map((security, at) => ({
    security,
    indexShares: new Decimal(1e10).div(at + 7).toSignificantDigits(28),
  }));
  const shares = Float64Array.from(positions, ({ indexShares }) => indexShares.toNumber());
  const bare = medianTime(market, 4 * RUNS + 1, () => blocks.map(({ close }) => bareSum(shares, close)));
  const exact = medianTime(market, RUNS, () =>
    holdComposition(() => basis, positions, { from: FROM, to: TO, base: new Decimal(1000) }),
  );
  const times = cost(exact) / cost(bare);
  const actionCount = market.securities.reduce((count, { actions }) => count + actions.length, 0);
  console.log(
    [
      `Levels of ${formatNumber(MEMBERS)} members over ${formatNumber(blocks.length)} days, with ${formatNumber(actionCount)} actions`,
      `  a bare loop of doubles: ${cost(bare).toFixed(1)} ms`,
      `  exact price, total and net return, with the checks of each close: ${show(exact)}`,
      `That is ${times.toFixed(0)} times as long, ${times < MOST_TIMES_SLOWER ? "" : "NOT "}under the target of ${MOST_TIMES_SLOWER}.`,
    ].join("\n"),
  );
  return times < MOST_TIMES_SLOWER;
}
