"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { Bullets, Callout, Card, Empty, Panel } from "@/components/ui/card";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { PageHeading } from "@/components/ui/page-heading";
import { Preview } from "@/components/ui/preview";
import type { Action } from "@/components/ui/requests";
import { HeadedTable } from "@/components/ui/table";
import { counted, formatDay } from "@/lib/core/format";
import { isMarketDate, monthOf } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import { calendarAddress, entryTitle, type ClosurePreview } from "@/lib/views/committee/calendar";

function Moves({ preview: { moves, cautions } }: { preview: ClosurePreview }): ReactNode {
  return (
    <>
      {cautions.length > 0 && (
        <Callout tone="near" title="△ Warnings">
          <Bullets items={cautions} />
        </Callout>
      )}
      <Card
        title={moves.length > 0 ? counted(moves.length, "date moves", "dates move") : "No date moves"}
        note="An unannounced proposal that depends on the day goes out of date, and its analyst is told on Today."
      >
        {moves.length === 0 ? (
          <Empty>No scheduled change, proposal, check date or corporate action depends on that day.</Empty>
        ) : (
          <HeadedTable label="Dates that move" names={["What", "From", "To"]} textColumns={3}>
            {moves.map((move) => (
              <tr key={move.key}>
                <td className="prose">
                  {entryTitle(move)} <p className="soft small">{move.note}</p>
                </td>
                <td className="left wraps soft">{formatDay(move.from)}</td>
                <td className="left wraps">
                  <b>{formatDay(move.to)}</b>
                </td>
              </tr>
            ))}
          </HeadedTable>
        )}
      </Card>
    </>
  );
}

interface ClosureScreenProps {
  date: string;
  preview: Outcome<ClosurePreview> | null;
  change: Action<{ date: string; reason: string; seen: string }>;
}

export function ClosureScreen({ date, preview, change }: ClosureScreenProps): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState(date);
  const [busy, startLoading] = useTransition();
  const shown = preview?.ok && typed === date ? preview.value : null;
  const reopens = shown?.closed === false;
  const choose = (day: string): void => {
    setTyped(day);
    // A year passes through 0002 and 0020 while it is typed.
    if (isMarketDate(day) && day >= "1000") startLoading(() => router.replace(calendarAddress.closure(day)));
  };
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Calendar", href: calendarAddress.page() }, { label: "Market closure" }]}
        title={reopens ? "Remove a market closure" : "Add a market closure"}
        lede="For a day of mourning, a storm or an outage. Decisions already made keep the calendar that they were made with."
      />
      <div className="split form-first">
        <Panel>
          <Form
            submit={(data) => change({ date, reason: textOf(data, "reason"), seen: shown?.seen ?? "" })}
            onDone={() => router.push(calendarAddress.month(monthOf(date)))}
          >
            <TextField type="date" name="date" label="Day" value={typed} onValue={choose} />
            <TextField
              name="reason"
              label="Reason"
              hint={reopens ? "For the audit log." : "The calendar shows it on that day."}
            />
            <div>
              <SubmitButton disabled={!shown || busy}>
                {!shown ? "Add the closure" : `${reopens ? "Reopen" : "Close the market on"} ${formatDay(shown.date)}`}
              </SubmitButton>
            </div>
          </Form>
        </Panel>
        <Preview outcome={preview} busy={busy} empty="Choose the day, and every date that moves appears here.">
          {(value) => <Moves preview={value} />}
        </Preview>
      </div>
    </>
  );
}
