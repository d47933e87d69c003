import { counted, listed } from "@/lib/core/format";
import { isFilled, type GridRow } from "../grid/grid";
import type { Plan } from "../header/plan-columns";
import type { LeftOutRow } from "../reading";
import { Fault, quoted, type Report } from "../report";
import { REASONS, type Reason } from "./exclusions";

const KEPT_FOR_EACH_REASON = 40;
const LONGEST_SHOWN = 160;
const NAMED: Reason[] = ["test issue", "not equity", "abroad", "unlisted", "no symbol", "none held", "no close"];

/** Collects the rows that were left out, so that each is reported. */
export class LeftOut {
  private readonly groups = new Map<Reason, { count: number; rows: GridRow[] }>();

  add(row: GridRow, reason: Reason): void {
    const group = this.groups.get(reason) ?? { count: 0, rows: [] };
    this.groups.set(reason, group);
    if (++group.count <= KEPT_FOR_EACH_REASON) group.rows.push(row);
  }

  get count(): number {
    return [...this.groups.values()].reduce((total, { count }) => total + count, 0);
  }

  list(): LeftOutRow[] {
    return [...this.groups]
      .flatMap(([reason, { rows }]) =>
        rows.map(({ number, cells }) => {
          const text = cells.filter(isFilled).join(" · ");
          return {
            number,
            reason: REASONS[reason][0],
            text: text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text,
          };
        }),
      )
      .sort((left, right) => left.number - right.number);
  }

  warn({ positions }: Plan, report: Report): void {
    const nameOf = ({ cells }: GridRow): string => {
      const naming = (["symbol", "name", "date"] as const).map((meaning) =>
        cells[positions.get(meaning) ?? -1]?.trim(),
      );
      return quoted(naming.find((text) => text && /\w/.test(text)) ?? cells.filter(isFilled).join(" "));
    };
    for (const [reason, { count, rows }] of this.groups) {
      const [first] = rows;
      if (!first) continue;
      const names = [...new Set(rows.map(nameOf))];
      const which = NAMED.includes(reason)
        ? `${names.length > 6 || count > rows.length ? ", among them" : ":"} ${listed(names.slice(0, 6))}`
        : `, beginning ${quoted(first.cells.filter(isFilled).join(" "))}`;
      const [one, several] = REASONS[reason];
      const message = `Left out ${counted(count, one, several)}${which}.`;
      report.warnings.add({ row: first.number }, new Fault(message, "Check that nothing there was meant to be read."));
    }
  }
}
