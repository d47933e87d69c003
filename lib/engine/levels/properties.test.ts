import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { indexOf, inventBasis } from "@/test/engine/invent-index";
import { action, alike } from "@/test/engine/invent-market";
import { closeNextDay, firstClose } from "./close-day";

const [MONDAY, TUESDAY] = ["2025-07-07", "2025-07-08"];
const SYMBOLS = ["M01", "M02", "M03", "M04"];
const whole = fc.integer({ min: 1, max: 9 });
const ratio = fc.tuple(whole, whole).map((terms) => terms.join(":"));
const holding = (symbol: string, shares: number) => ({
  id: `${symbol}@${MONDAY}`,
  symbol,
  indexShares: String(shares),
});

const events = fc.array(
  fc.tuple(
    fc.constantFrom(...SYMBOLS.slice(1), "NEW"),
    fc.constantFrom(
      "split",
      "stock_dividend",
      "special_dividend",
      "rights",
      "spin_off",
      "merger",
      "delisting",
      "bankruptcy",
    ),
    ratio,
  ),
  { maxLength: 8 },
);

test("on a day when nothing trades, no mix of actions and changes moves a level", () => {
  fc.assert(
    fc.property(
      events,
      fc.integer({ min: 5000, max: 99_999 }),
      whole,
      fc.boolean(),
      (drawn, cents, shares, changes) => {
        const actions = drawn.map(([symbol, kind, terms]) =>
          action(TUESDAY, symbol, kind, {
            ratio: terms,
            other: kind === "merger" ? "M01" : undefined,
            amount: ["delisting", "bankruptcy"].includes(kind) ? undefined : 0.13,
          }),
        );
        const close = { "": cents / 100, [TUESDAY]: null };
        const basis = inventBasis([...alike(4, { close }), { symbol: "NEW", close }], { from: MONDAY, actions });
        const { positions } = indexOf(
          basis,
          Object.fromEntries(SYMBOLS.map((symbol, position) => [symbol, 1000 + 7 * position])),
          MONDAY,
        );
        const change = {
          sharesAsOf: MONDAY,
          removes: [`M04@${MONDAY}`],
          adds: [holding("NEW", shares)],
          reweights: [holding("M02", shares * 311)],
        };
        const due = changes ? [{ proposalId: "p", description: "A change", change }] : [];
        const { price, total, net } = closeNextDay(basis, firstClose(basis, positions, MONDAY, new Decimal(1000)), {
          changes: due,
        }).close;
        expect([price, total, net].map((level) => level.toFixed(20))).toEqual(
          Array(3).fill(new Decimal(1000).toFixed(20)),
        );
      },
    ),
    { numRuns: 200 },
  );
});
