"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { useJob } from "@/components/platform/use-job";
import { DateShortcuts } from "@/components/ui/date-shortcuts";
import { CloseDialogButton, Dialog } from "@/components/ui/dialog";
import { Choice, TextField } from "@/components/ui/fields";
import { Form, SubmitButton } from "@/components/ui/form";
import { Progress } from "@/components/ui/progress";
import type { Action } from "@/components/ui/requests";
import { formatDay } from "@/lib/core/format";
import { isMarketDate, type MarketDate } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";

export interface CloseTerms {
  nextDay: MarketDate;
  lastPriced: MarketDate | null;
  shortcuts?: Record<string, MarketDate | undefined>;
  rehearsal: boolean;
  /** Queues the job. */
  start: Action<{ through: string; acceptDefaults: boolean }, string>;
}

interface CloseFormProps<Report> extends CloseTerms {
  stoppedShort: (report: Report) => boolean;
  showReport: (report: Report) => ReactNode;
  /** What a close through that day would run into. */
  children?: (through: string) => ReactNode;
}

function CloseForm<Report>({
  nextDay,
  lastPriced,
  shortcuts,
  rehearsal,
  start,
  stoppedShort,
  showReport,
  children,
}: CloseFormProps<Report>): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  const [chosen, setChosen] = useState<string | null>(null);
  const [report, setReport] = useState<Report | null>(null);
  // Until the page has caught up, the next day is one that was just closed.
  const [refreshing, startRefresh] = useTransition();
  const through = chosen ?? nextDay;
  const submit = async (data: FormData): Promise<Outcome<Report>> => {
    setReport(null);
    return follow<Report>(await start({ through, acceptDefaults: data.has("acceptDefaults") }));
  };
  const done = (result: Report): void => {
    setReport(result);
    if (!stoppedShort(result)) setChosen(null);
    startRefresh(() => router.refresh());
  };
  return (
    <Form submit={submit} onDone={done}>
      {report && showReport(report)}
      <TextField
        type="date"
        name="through"
        label="Close through"
        value={through}
        min={nextDay}
        onValue={setChosen}
        hint={lastPriced && `The prices run to ${formatDay(lastPriced)}.`}
      />
      <DateShortcuts
        dates={{ "Next day": nextDay, ...shortcuts, "Last prices": lastPriced }}
        from={nextDay}
        chosen={through}
        onChoose={setChosen}
      />
      {children?.(through)}
      {rehearsal && (
        <Choice
          name="acceptDefaults"
          label="Take the default at every stop, and go on"
          hint="Applies each scheduled change as calculated, with no vote or announcement, and accepts price exceptions. The audit log records this."
        />
      )}
      <Progress state={progress} />
      <div className="cluster">
        <SubmitButton disabled={refreshing || lastPriced === null || nextDay > lastPriced}>
          Close through {isMarketDate(through) ? formatDay(through) : "that day"}
        </SubmitButton>
        <CloseDialogButton>{report ? "Done" : "Cancel"}</CloseDialogButton>
      </div>
    </Form>
  );
}

/** Closes one index or many forward. */
export function CloseDialog<Report>({
  title,
  description,
  primary,
  ...form
}: CloseFormProps<Report> & { title: string; description: string; primary?: boolean }): ReactNode {
  return (
    <Dialog opener="Close forward…" openerClass={primary ? "button primary" : "button"} {...{ title, description }}>
      {() => <CloseForm {...form} />}
    </Dialog>
  );
}
