import type { ReactNode } from "react";
import type { NoticeTable } from "@/lib/views/motion";
import { Headings, Table } from "../ui/table";

export function WordedTable({ table: { label, columns, textColumns, rows } }: { table: NoticeTable }): ReactNode {
  return (
    <Table label={label}>
      <Headings names={columns} textColumns={textColumns} />
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} className={column < textColumns ? "prose" : undefined}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
