import { useState, type ReactNode } from "react";
import { Options, Select } from "@/components/ui/fields";
import { Table } from "@/components/ui/table";
import { counted, listed } from "@/lib/core/format";
import type { Choices, ColumnChoice, Meaning, Scale } from "@/lib/imports/choices";
import { KINDS, type Kind } from "@/lib/imports/header/columns";
import type { ColumnReading, SampleRow, SheetReading } from "@/lib/imports/reading";
import { columnWords, kindWords, MEANING_GROUPS, SCALE_WORDS } from "./column-words";

interface SheetMappingProps {
  fileName: string;
  sheet: SheetReading;
  choices: Choices;
  anyKind: boolean;
  onChoose: (choices: Choices) => void;
}

const MOST_COLUMNS_AT_FIRST = 8;

function Cell({ row, column: { position } }: { row: SampleRow; column: ColumnReading }): ReactNode {
  const [raw = "", read] = [row.raw[position]?.trim(), row.read[position]];
  const text = (className: string, words: string): ReactNode => (
    <span className={`raw ${className}`} title={words.length > 24 ? words : undefined}>
      {words}
    </span>
  );
  if (row.wrong.includes(position)) return <td className="wrong">✕ {text("", raw || "blank")}</td>;
  if (read === undefined) return <td>{text("soft", raw)}</td>;
  if ((read ?? "") === raw) return <td>{text("", raw)}</td>;
  return (
    <td>
      {text("soft", raw)}{" "}
      <span aria-hidden className="soft">
        →
      </span>
      <span className="unseen">is read as</span> {read === null ? <i>blank</i> : <b>{text("", read)}</b>}
    </td>
  );
}

function Heading({
  column,
  chosen,
  onChange,
}: {
  column: ColumnReading;
  chosen?: ColumnChoice;
  onChange: (choice: ColumnChoice) => void;
}): ReactNode {
  const { heading, scales } = column;
  const meaning = chosen ? chosen.meaning : column.meaning;
  return (
    <th scope="col">
      <b>{heading}</b>
      <Select
        label={`Read ${heading} as`}
        value={meaning ?? ""}
        onValue={(value) => onChange({ meaning: (value || null) as Meaning | null })}
      >
        <option value="">Leave out</option>
        {MEANING_GROUPS.map(([title, meanings]) => (
          <optgroup key={title} label={title}>
            <Options of={meanings.map((each) => [each, columnWords(each)])} />
          </optgroup>
        ))}
      </Select>
      {scales.length > 0 && (
        <Select
          label={`Units of ${heading}`}
          value={chosen?.scale ?? column.scale ?? "units"}
          onValue={(value) => onChange({ meaning, scale: value as Scale })}
        >
          <Options of={(["units", ...scales] as const).map((scale) => [scale, SCALE_WORDS[scale]])} />
        </Select>
      )}
    </th>
  );
}

/** The first rows of a sheet, each cell beside its parsed value, under controls that say what each column is. */
export function SheetMapping({ fileName, sheet, choices, anyKind, onChoose }: SheetMappingProps): ReactNode {
  const isRead = ({ meaning, heading }: ColumnReading): boolean =>
    meaning !== null || choices.columns?.[heading] !== undefined;
  const unread = sheet.columns.filter((column) => !isRead(column)).length;
  const [showsAll, setShowsAll] = useState(
    sheet.columns.length <= MOST_COLUMNS_AT_FIRST || sheet.columns.length - unread < 2,
  );
  const columns = sheet.columns.filter((column) => showsAll || isRead(column));
  const kind = "kind" in choices ? choices.kind : sheet.mapping.kind;
  return (
    <>
      <div className="part">
        <div className="row">
          <div className="cluster">
            {anyKind && (
              <Select
                label={`Kind of ${fileName}`}
                value={kind ?? ""}
                onValue={(value) => onChoose({ kind: (value || undefined) as Kind | undefined })}
              >
                <option value="">
                  {kind
                    ? "As its columns suggest"
                    : `Recognised as ${listed(sheet.kinds.map((each) => kindWords(each).toLowerCase()))}`}
                </option>
                <Options of={KINDS.map((each) => [each, `Only ${kindWords(each).toLowerCase()}`])} />
              </Select>
            )}
            {unread > 0 && (
              <label className="choice">
                <input type="checkbox" checked={showsAll} onChange={({ target }) => setShowsAll(target.checked)} />
                <span>Show the {counted(unread, "column")} left out</span>
              </label>
            )}
          </div>
          <p className="soft small">For a vendor’s file, what you change here is remembered.</p>
        </div>
      </div>
      <Table label={`First rows of ${fileName}`} className="readings" exported={false}>
        <thead>
          <tr>
            <th scope="col">
              <b>Row</b>
            </th>
            {columns.map((column) => (
              <Heading
                key={column.position}
                column={column}
                chosen={choices.columns?.[column.heading]}
                onChange={(choice) => onChoose({ columns: { ...choices.columns, [column.heading]: choice } })}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {sheet.sample.map((row, position) => (
            <tr key={position}>
              <th scope="row" className="soft">
                {row.number}
              </th>
              {columns.map((column) => (
                <Cell key={column.position} row={row} column={column} />
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
