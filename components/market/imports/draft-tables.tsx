import type { ReactNode } from "react";
import { Blank, HeadedTable } from "@/components/ui/table";
import { capitalise, counted, formatDate } from "@/lib/core/format";
import type { SheetReading } from "@/lib/imports/reading";
import type { ValueChange } from "@/lib/views/market/securities";
import { columnWords } from "./column-words";

function Shortened({ shown, total }: { shown: number; total: number }): ReactNode {
  return (
    shown < total && (
      <p className="part soft small">
        These are {shown} of {counted(total, "row")}.
      </p>
    )
  );
}

export function ChangesTable({
  fileName,
  changes,
  changedRows,
}: {
  fileName: string;
  changes: ValueChange[];
  changedRows: number;
}): ReactNode {
  return (
    <>
      <div className="capped">
        <HeadedTable
          label={`Changes by ${fileName}`}
          names={["Symbol", "Date", "Field", "In the data now", "In the file"]}
          textColumns={5}
        >
          {changes.map(({ symbol, date, column, before, after }, position) => (
            <tr key={position}>
              <th scope="row" className="left">
                <b>{symbol}</b>
              </th>
              <td className="left">{date ? formatDate(date) : "All history"}</td>
              <td className="left">{columnWords(column)}</td>
              <td className="prose">{before || <Blank />}</td>
              <td className="prose">{after ? <b>{after}</b> : <span className="near">Erased</span>}</td>
            </tr>
          ))}
        </HeadedTable>
      </div>
      <Shortened shown={new Set(changes.map(({ symbol, date }) => `${symbol} ${date}`)).size} total={changedRows} />
    </>
  );
}

export function LeftOutTable({ fileName, sheet }: { fileName: string; sheet: SheetReading }): ReactNode {
  return (
    <>
      <div className="capped">
        <HeadedTable label={`Rows left out of ${fileName}`} names={["Row", "Treated as", "Content"]} textColumns={3}>
          {sheet.leftOut.map(({ number, reason, text }, position) => (
            <tr key={position}>
              <td className="left">{number}</td>
              <td className="left">{capitalise(reason)}</td>
              <td className="prose">{text}</td>
            </tr>
          ))}
        </HeadedTable>
      </div>
      <Shortened shown={sheet.leftOut.length} total={sheet.leftOutCount} />
    </>
  );
}
