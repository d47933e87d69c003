import type { ReactNode } from "react";
import { Headings, Table } from "@/components/ui/table";
import type { AnnouncementTable } from "@/lib/records/motion";
import { isTooWideForPhone, withoutBlankColumns } from "@/lib/views/table-layout";

export function WordedTable({ table }: { table: AnnouncementTable }): ReactNode {
  const shown = withoutBlankColumns(table);
  const { label, columns, textColumns, rows } = shown;
  return (
    <Table label={label} stacks={isTooWideForPhone(shown)}>
      <Headings names={columns} textColumns={textColumns} />
      <tbody>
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
      </tbody>
    </Table>
  );
}
