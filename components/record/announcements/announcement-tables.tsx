import type { ReactNode } from "react";
import { HeadedTable } from "@/components/ui/table";
import type { AnnouncementTable } from "@/lib/records/motion";
import { isTooWideForPhone } from "@/lib/views/table-layout";

/** Longer words than these wrap. Dates and symbols stay whole. */
const LONGEST_UNBROKEN = 22;

export function AnnouncementTables({ tables }: { tables: AnnouncementTable[] }): ReactNode {
  return tables.map(({ label, columns, textColumns, rows }) => (
    <div key={label} className="stack tight">
      <b className="notice-caption">{label}</b>
      <HeadedTable
        label={label}
        exported={false}
        stacks={isTooWideForPhone({ label, columns, textColumns, rows })}
        names={columns}
        textColumns={textColumns}
      >
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td
                key={column}
                data-label={columns[column]}
                className={column >= textColumns ? undefined : cell.length > LONGEST_UNBROKEN ? "prose" : "left"}
              >
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </HeadedTable>
    </div>
  ));
}
