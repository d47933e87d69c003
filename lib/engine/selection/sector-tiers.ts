import { ONE, settled, sum, type Decimal } from "@/lib/core/decimal";
import { counted } from "@/lib/core/format";
import { compareText, groupBy } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Security } from "../market/security";
import type { PlacesRuleOf } from "../rulebook/selection-schema";
import { fillTier, splitBySize, type Contender, type PlaceSetting, type Tier } from "./places";

interface Cell {
  /** The sector's whole weight, before it is split between the tiers. */
  weight: Decimal;
  ranked: Contender[];
}

/** Every sector with a candidate gets one place. Each further one goes to the largest weight × places − places held. */
function apportion(cells: Cell[], places: number): Map<Cell, number> {
  const held = new Map(cells.filter(({ ranked }) => ranked.length > 0).map((cell) => [cell, 1]));
  const claim = ([cell, count]: [Cell, number]): Decimal => settled(cell.weight.times(places)).minus(count);
  if (held.size > places) {
    const message = `A tier has ${counted(places, "seat")}, but ${held.size} sectors have a candidate in it and each needs one. Give it ${held.size} seats or more.`;
    throw new Refusal("bad-input", message);
  }
  for (let given = held.size; given < places; given += 1) {
    const [next] = [...held]
      .filter(([cell, count]) => count < cell.ranked.length)
      .sort((a, b) => claim(b).cmp(claim(a)));
    if (next) held.set(next[0], next[1] + 1);
  }
  return held;
}

/**
 * A sector weighs its share of the group's market cap, split between its tiers; an empty tier's part goes to the
 * other. A security with no sector counts toward the size cut and nothing else, as does a sector with no candidate.
 */
export function sectorTiers(
  rule: PlacesRuleOf<"sector-tiers">,
  group: Contender[],
  { members, rank }: PlaceSetting,
  sectorOf: (security: Security) => string | null,
): Tier[] {
  const top = new Set(splitBySize(group, rule.largerShare)[0]);
  const sectors = [...groupBy(group, ({ security }) => sectorOf(security))]
    .flatMap(([name, own]) =>
      name !== null && rank(own).length > 0
        ? [{ name, own, marketCap: sum(own.map(({ marketCap }) => marketCap)) }]
        : [],
    )
    .sort((left, right) => right.marketCap.cmp(left.marketCap) || compareText(left.name, right.name));
  const total = sum(sectors.map(({ marketCap }) => marketCap));
  const cells = sectors.map(({ name, own, marketCap }) => {
    const cell = (inTop: boolean): Cell => ({
      weight: marketCap.div(total),
      ranked: rank(own.filter((each) => top.has(each) === inTop)),
    });
    return { name, larger: cell(true), smaller: cell(false) };
  });
  const places = {
    larger: apportion(
      cells.map(({ larger }) => larger),
      rule.larger.seats,
    ),
    smaller: apportion(
      cells.map(({ smaller }) => smaller),
      rule.smaller.seats,
    ),
  };

  return cells.flatMap((sector) => {
    const filled = (["larger", "smaller"] as const).filter((size) => places[size].has(sector[size]));
    return filled.map((size) => {
      const cell = sector[size];
      const weight = cell.weight.times(filled.length === 1 ? ONE : rule[size].weight);
      return fillTier(`${sector.name}, ${size}`, cell.ranked, { seats: places[size].get(cell) ?? 0, weight }, members);
    });
  });
}
