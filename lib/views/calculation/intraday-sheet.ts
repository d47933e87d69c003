import type { Sheet } from "@/lib/workbook/write-sheet";
import type { StreamedValue } from "./intraday";

export function valuesSheet(values: Omit<StreamedValue, "publication">[]): Sheet {
  return {
    header: ["date", "time", "index", "level", "members_traded", "last_trade", "halted", "stale", "source"],
    rows: values.map(({ date, time, index, level, traded, lastTrade, halted, stale, source }) => [
      ...[date, time, index, level, traded, lastTrade],
      ...[halted.join(";"), stale ? "yes" : "no", source],
    ]),
  };
}
