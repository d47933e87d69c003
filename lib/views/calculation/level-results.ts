import type { DecimalText } from "@/lib/core/decimal";
import { totalWeight } from "@/lib/engine/levels/close-exceptions";
import type { CloseDetail } from "./closes";

export type { LevelRow } from "@/lib/engine/levels/level-rows";
export type { Movers } from "@/lib/engine/levels/movers";
export type { ChangedLevel } from "@/lib/engine/levels/replay";

export function carriedWeightOf({ carried }: CloseDetail): DecimalText {
  return totalWeight(carried).toString();
}
