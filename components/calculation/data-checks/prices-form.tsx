"use client";

import { useState, type ReactNode } from "react";
import { CompactLink } from "@/components/ui/buttons";
import { Card } from "@/components/ui/card";
import { ExportButton } from "@/components/ui/export-button";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf, useForm } from "@/components/ui/form";
import { Blank, HeadedTable } from "@/components/ui/table";
import { counted, formatDate, formatDay, formatPercent, signed } from "@/lib/core/format";
import { addDays } from "@/lib/core/market-date";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { FixView, PricedDay } from "@/lib/views/calculation/data-checks";
import type { FixActions } from "./quality-actions";

const COLUMNS = { close: "Close", volume: "Volume", shares: "Shares outstanding" } as const;
type Column = keyof typeof COLUMNS;
const COLUMN_KEYS = Object.keys(COLUMNS) as Column[];
const DAYS_A_STEP = 7;

function shown(day: PricedDay, column: Column): string {
  const [whole, fraction = ""] = day[column]?.split(".") ?? [];
  const places = column === "close" ? fraction.padEnd(2, "0") : fraction;
  return whole === undefined ? "" : `${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${places && `.${places}`}`;
}

interface CellProps {
  day: PricedDay;
  column: Column;
  typed: string | undefined;
  onType: (text: string | undefined) => void;
  autoFocus: boolean;
}

function FigureCell({ day, column, typed, onType, autoFocus }: CellProps): ReactNode {
  const { formId, refusal } = useForm();
  const name = `${column}-${day.date}`;
  return (
    <input
      id={`${formId}-${name}`}
      className={`input compact figure-cell ${column} ${typed === undefined ? "" : "typed-over"}`}
      inputMode="decimal"
      autoComplete="off"
      autoFocus={autoFocus}
      aria-label={`${COLUMNS[column]} on ${formatDate(day.date)}`}
      aria-invalid={refusal?.field === name || undefined}
      placeholder="none"
      title={typed === undefined ? undefined : `Was ${shown(day, column) || "blank"}`}
      value={typed ?? shown(day, column)}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => onType(target.value === shown(day, column) ? undefined : target.value)}
    />
  );
}

/** The days around a date, as a sheet to type over. */
export function PricesForm({
  view,
  correct,
}: {
  view: FixView;
  correct: FixActions["correctPrices"] | null;
}): ReactNode {
  const { security, days, date, focus, firstDate, lastDate } = view;
  const [typed, setTyped] = useState<Record<string, string | undefined>>({});
  const edits = days.flatMap((day) => {
    const own = COLUMN_KEYS.flatMap((column) => {
      const text = typed[`${column}-${day.date}`];
      return text === undefined ? [] : [[column, text] as const];
    });
    return own.length > 0 ? [{ date: day.date, ...Object.fromEntries(own) }] : [];
  });
  const isInQuestion = (day: string): boolean =>
    day === date || (focus !== null && focus.from <= day && day <= focus.through);
  const step = (words: string, by: number): ReactNode => (
    <CompactLink href={qualityAddress.fix(security.symbol, { date: addDays(date, by) })}>{words}</CompactLink>
  );
  const header = ["date", "symbol", "close", "volume", "shares_outstanding"];
  const priced = days.filter(({ close }) => close !== null);
  const table = (
    <HeadedTable
      label="Daily figures"
      className="daily-figures"
      exported={false}
      stacks
      names={["Day", COLUMNS.close, "Move", COLUMNS.volume, COLUMNS.shares]}
    >
      {days.map((day) => {
        const cell = (column: Column): ReactNode => (
          <td className="control-cell" data-label={COLUMNS[column]}>
            {correct ? (
              <FigureCell
                day={day}
                column={column}
                typed={typed[`${column}-${day.date}`]}
                onType={(text) => setTyped({ ...typed, [`${column}-${day.date}`]: text })}
                autoFocus={column === "close" && day.date === date && (focus?.remedy.enter ?? "closes") === "closes"}
              />
            ) : (
              shown(day, column) || <Blank />
            )}
          </td>
        );
        return (
          <tr key={day.date} className={isInQuestion(day.date) ? "open" : undefined}>
            <th scope="row" className="left">
              {formatDay(day.date)}
              {day.actions.map((action) => (
                <div key={action} className="soft small wraps">
                  {action}
                </div>
              ))}
            </th>
            {cell("close")}
            <td className="soft move">{day.move === null ? <Blank /> : signed(formatPercent(day.move))}</td>
            {cell("volume")}
            {cell("shares")}
          </tr>
        );
      })}
    </HeadedTable>
  );
  return (
    <Card
      title="Closes and share counts"
      note={`As traded, unadjusted.${correct ? " Type the right figure over a wrong or missing one." : ""}`}
      actions={
        <>
          {days[0]?.date !== firstDate && step("← Earlier", -DAYS_A_STEP)}
          {days.at(-1)?.date !== lastDate && step("Later →", DAYS_A_STEP)}
          <ExportButton
            fileName={`prices-${date}`}
            sheet={() => ({
              header,
              rows: priced.map((day) => [day.date, security.symbol, day.close, day.volume, day.shares]),
            })}
          />
        </>
      }
    >
      {correct ? (
        <Form
          className="sheet-form"
          submit={(data) => correct({ securityId: security.id, days: edits, reason: textOf(data, "reason") })}
          onDone={(_, form) => {
            setTyped({});
            form.reset();
          }}
        >
          {table}
          <div className="part save-row">
            <TextField
              name="reason"
              label="Reason for these figures"
              placeholder="Such as: the exchange's official close"
              autoComplete="off"
            />
            <SubmitButton>{edits.length > 0 ? `Correct ${counted(edits.length, "day")}` : "Correct"}</SubmitButton>
          </div>
        </Form>
      ) : (
        table
      )}
    </Card>
  );
}
