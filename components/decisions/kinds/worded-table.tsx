import type { ReactNode } from "react";
import { HeadedTable } from "@/components/ui/table";
import type { AnnouncementTable } from "@/lib/records/motion";
import { isTooWideForPhone, withoutBlankColumns } from "@/lib/views/table-layout";

export function WordedTable({ table }: { table: AnnouncementTable }): ReactNode {
  const shown = withoutBlankColumns(table);
  const { label, columns, textColumns, rows } = shown;
  return (
    <HeadedTable label={label} stacks={isTooWideForPhone(shown)} names={columns} textColumns={textColumns}>
      {rows.map((cells, row) => (
        <tr key={row}>
          {cells.map((cell, column) => (
            <td
              key={column}
              data-label={column > 0 ? columns[column] : undefined}
              className={column < textColumns ? "prose" : undefined}
            >
              {cell}
            </td>
          ))}
        </tr>
      ))}
    </HeadedTable>
  );
}
