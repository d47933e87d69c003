import { expect, test } from "vitest";
import type { ActionRow } from "@/lib/core/records";
import { bySymbol, indexOf, inventBasis, THURSDAY_10_JULY } from "@/test/engine/invent-index";
import { action } from "@/test/engine/invent-market";
import { applyChange, type CompositionChange } from "./apply-change";
import { toHoldings } from "./positions";

const [MONDAY, THURSDAY_17] = ["2025-07-14", "2025-07-17"];
const id = (symbol: string): string => `${symbol}@2024-12-02`;
const holding = (symbol: string, indexShares: string) => ({ id: id(symbol), symbol, indexShares });

function applied(change: Partial<CompositionChange>, actions: ActionRow[] = []) {
  const basis = inventBasis(
    ["A", "B", "C"].map((symbol) => ({ symbol })),
    { actions },
  );
  const whole = { sharesAsOf: THURSDAY_10_JULY, removes: [], adds: [], reweights: [], ...change };
  const after = applyChange(basis.market, indexOf(basis, { A: 100, B: 200 }).positions, whole, THURSDAY_17);
  return bySymbol(toHoldings(after, THURSDAY_17), "indexShares");
}

test("one leaves, one enters and the other keeps its shares", () => {
  expect(applied({ removes: [id("A")], adds: [holding("C", "50")] })).toEqual({ B: "200", C: "50" });
});

test("splits and stock dividends since the calculation carry through, and earlier or later ones do not", () => {
  const actions = [
    action(THURSDAY_10_JULY, "C", "split", { ratio: "7" }),
    action(MONDAY, "C", "split", { ratio: "1:3" }),
    action(THURSDAY_17, "A", "stock_dividend", { ratio: "0.05" }),
    action("2025-07-18", "A", "split", { ratio: "7" }),
  ];
  expect(applied({ adds: [holding("C", "60")], reweights: [holding("A", "400")] }, actions)).toEqual({
    A: "420",
    B: "200",
    C: "20",
  });
});

test("a reweighting brings nobody back, and a removal of one that has gone does nothing", () => {
  expect(applied({ removes: [id("C")], reweights: [holding("B", "5"), holding("C", "5")] })).toEqual({
    A: "100",
    B: "5",
  });
});

test("a newcomer that was delisted meanwhile, or is a member by now, does not enter", () => {
  expect(applied({ adds: [holding("B", "5"), holding("C", "5")] }, [action(MONDAY, "C", "delisting")])).toEqual({
    A: "100",
    B: "200",
  });
});
