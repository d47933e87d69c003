import { formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock } from "@/lib/core/records";
import type { GridRow } from "../grid/grid";
import { Fault, quoted } from "../report";
import type { Sheet } from "../sheet";

/** A last row of prices that has no line ending. */
export interface UnendedRow {
  row: GridRow;
  date: MarketDate;
  symbol: number;
}

/** The volume is not compared, since it can really fall that far in a day. */
const STEADY = [
  ["close", "close"],
  ["shares_outstanding", "sharesOutstanding"],
  ["market_cap", "marketCap"],
] as const;
/** A figure that has lost its last digit is about a tenth of the true one. */
const LEAST_SHARE = 0.2;

/** Refuses a file as cut off if its last figure has fewer digits than the same security's on the adjacent day. */
export function refuseCutFigure(sheet: Sheet, { row, date, symbol }: UnendedRow, blocks: PriceBlock[]): void {
  const [meaning, column] = STEADY.find(([name]) => sheet.plan.positions.get(name) === row.cells.length - 1) ?? [];
  if (!meaning || !column) return;
  const figureIn = (block?: PriceBlock): number => block?.[column]?.[block.symbol.indexOf(symbol)] ?? NaN;
  const at = blocks.findIndex((block) => block.date === date);
  const beside = blocks[at - 1] ?? blocks[at + 1];
  if (!beside || !(figureIn(blocks[at]) < figureIn(beside) * LEAST_SHARE)) return;
  const other = formatNumber(figureIn(beside), meaning === "close" ? 2 : 0);
  const message = `The file looks cut off: it ends in ${quoted(sheet.text(row, meaning))} with no line ending, and the figure for ${beside.date} is ${other}.`;
  sheet.refuse(row, meaning, new Fault(message, "Fetch it again. If the figure is right, end the line."));
}
