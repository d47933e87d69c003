import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { sha256 } from "@/lib/core/hash";
import { defined } from "@/lib/core/problems";

// The market uses only arithmetic and square roots, which every machine rounds alike. Math.exp and Math.log need not.

export interface Random {
  between: (low: number, high: number) => number;
  /** Near enough a standard normal. */
  shock: () => number;
  pick: <Item>(items: readonly Item[]) => Item;
}

/** A stream of its own for each name, so that adding a company changes no other. */
export function randomFor(name: string): Random {
  const generator = xoroshiro128plus(Number.parseInt(sha256(`sample ${name}`).slice(0, 8), 16) | 0);
  const unit = (): number => uniformFloat64(generator);
  return {
    between: (low, high) => low + (high - low) * unit(),
    shock: () => (unit() + unit() + unit() - 1.5) * 2,
    pick: (items) => defined(items[Math.floor(unit() * items.length)], "an item to pick"),
  };
}
