import { Decimal } from "@/lib/core/decimal";
import { formatShortMonth } from "@/lib/core/format";
import type { MarketDate, Month } from "@/lib/core/market-date";
import { weigh, type WeightedPosition } from "@/lib/engine/composition/weigh";
import { monthlyVolumes } from "@/lib/engine/market/trading-activity";
import type { Condition } from "@/lib/engine/rulebook/screen-schema";
import { conditionColumns } from "./condition-columns";
import { FORMATS, formula, input, placeIn, text, type ColumnRef, type SheetTable } from "./sheet-table";
import type { Outcome, Workbook } from "./workbook";

/** The constituents after the change, with what the checks read of each. Checks of the same data share columns. */
export class ConstituentsSheet {
  readonly table: SheetTable<WeightedPosition>;
  readonly weight: ColumnRef;
  readonly place: ColumnRef;
  private readonly date: MarketDate;
  private readonly conditions = new Map<string, ColumnRef>();
  private readonly volumes = new Map<number, ColumnRef[]>();

  constructor(
    private readonly book: Workbook,
    { date, weightOf }: Outcome,
    private readonly reviewMonth: Month,
  ) {
    const { constituents } = book.content.result;
    const ids = new Map(constituents.map(({ id }) => [book.basis.market.byId(id), id]));
    const positions = constituents.map(({ id, indexShares }) => ({
      security: book.basis.market.byId(id),
      indexShares: new Decimal(indexShares),
    }));
    this.date = date;
    this.table = book.table(
      "Constituents",
      "What the checks read",
      [
        "The constituents after the change, the heaviest first. Weights are rounded at the 13th place, so that equal ones stay equal.",
      ],
      weigh(positions, date).members,
    );
    this.table.add("Symbol", ({ security }) => text(security.symbolOn(date)));
    const weight = this.table.add(
      "Weight",
      ({ security }) => formula(`ROUND(${weightOf(ids.get(security) ?? "")},13)`),
      { format: FORMATS.share, summed: true },
    );
    this.weight = weight;
    this.place = this.table.add("Place", (_, row) => placeIn(weight, row), { format: FORMATS.count, width: 8 });
  }

  meeting(label: string, condition: Condition): ColumnRef {
    const key = JSON.stringify(condition);
    const column =
      this.conditions.get(key) ?? conditionColumns(this.book, this.table, { label, condition, date: this.date });
    this.conditions.set(key, column);
    return column;
  }

  /** For a row, the range of its monthly volumes. */
  volumesOver(months: number): (row: number) => string {
    const columns = this.volumes.get(months) ?? this.addVolumes(months);
    this.volumes.set(months, columns);
    return (row) => `${columns[0]?.at(row)}:${columns.at(-1)?.at(row).split("!")[1]}`;
  }

  private addVolumes(months: number): ColumnRef[] {
    const volumes = this.table.rows.map(({ security }) =>
      monthlyVolumes(this.book.basis.market, security, this.date, months, this.reviewMonth),
    );
    return (volumes[0] ?? []).map(({ month }, at) =>
      this.table.add(`Volume, ${formatShortMonth(month)}`, (_, row) => input(volumes[row]?.[at]?.volume ?? null), {
        format: FORMATS.count,
      }),
    );
  }
}
