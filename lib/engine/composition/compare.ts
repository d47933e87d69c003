import { Decimal, settled, sum, type DecimalText } from "@/lib/core/decimal";
import type { SecurityRef } from "../market/security";
import type { Constituent } from "./weigh";

type Side = Pick<Constituent, "weight" | "indexShares">;

export interface WeightChange extends SecurityRef {
  price: DecimalText;
  /** Null for a newcomer. */
  before: Side | null;
  /** Null for a security that leaves. */
  after: Side | null;
  change: DecimalText;
}

export interface Comparison {
  /** Newcomers, then those that leave, then the rest by weight. */
  rows: WeightChange[];
  /** One-way: Σ |weight after − weight before| / 2. */
  turnover: DecimalText;
}

export function compareConstituents(before: Constituent[], after: Constituent[]): Comparison {
  const sides = (constituents: Constituent[]): Map<string, Side> =>
    new Map(constituents.map(({ id, weight, indexShares }) => [id, { weight, indexShares }]));
  const [was, is] = [sides(before), sides(after)];
  const rows = [
    ...after.filter(({ id }) => !was.has(id)),
    ...before.filter(({ id }) => !is.has(id)),
    ...after.filter(({ id }) => was.has(id)),
  ].map(({ id, symbol, name, price }) => {
    const change = new Decimal(is.get(id)?.weight ?? 0).minus(was.get(id)?.weight ?? 0).toString();
    return { id, symbol, name, price, before: was.get(id) ?? null, after: is.get(id) ?? null, change };
  });
  return { rows, turnover: settled(sum(rows.map(({ change }) => new Decimal(change).abs())).div(2)).toString() };
}
