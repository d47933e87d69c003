"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { formatDay, formatMonth } from "@/lib/core/format-date";
import { counted } from "@/lib/core/format-text";
import { isMarketDate } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import { reviewNoun, type CloseReport, type IndexOverview } from "@/lib/views/index-overview";
import { useJob } from "../data/use-job";
import { Bullets, Callout } from "../ui/callout";
import { CloseDialogButton, Dialog } from "../ui/dialog";
import { Choice, TextField } from "../ui/fields";
import { Form } from "../ui/form";
import { Progress } from "../ui/progress";
import type { Action } from "../ui/requests";
import { SubmitButton } from "../ui/submit-button";
import Link from "next/link";
import { address } from "@/lib/views/addresses";
import { DateShortcuts } from "../ui/date-shortcuts";

export type StartClose = Action<{ indexSymbol: string; through: string; acceptDefaults: boolean }, string>;

type CloseProps = Pick<IndexOverview, "index" | "outlook" | "pending"> & { startClose: StartClose };

function Report({ report: { closedThrough, daysClosed, stoppedBy, adjustments } }: { report: CloseReport }): ReactNode {
  const title = `${stoppedBy ? "△ Stopped. " : "✓ "}Closed through ${formatDay(closedThrough)} (${counted(daysClosed, "new close")})`;
  return (
    <div role="status">
      <Callout tone={stoppedBy ? "near" : "pass"} title={title}>
        {stoppedBy && <p>{stoppedBy}</p>}
        {adjustments.length > 0 && <Bullets items={adjustments} />}
      </Callout>
    </div>
  );
}

function CloseForm({ index, outlook, pending, startClose }: CloseProps): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  const [chosen, setChosen] = useState<string | null>(null);
  const [report, setReport] = useState<CloseReport | null>(null);
  const { nextDay, lastPriced, review, unannounced } = outlook;
  const through = chosen ?? nextDay;
  const nextChange = pending
    .filter(({ state }) => state === "announced")
    .map(({ effective }) => effective)
    .sort()[0];
  const shortcuts = { "Next day": nextDay, "Next change": nextChange, "Last prices": lastPriced };
  const awaitsPrices = lastPriced === null || nextDay > lastPriced;
  const lapsing = unannounced.filter(({ effective }) => effective <= through);

  const close = async (data: FormData): Promise<Outcome<CloseReport>> => {
    setReport(null);
    return follow<CloseReport>(
      await startClose({ indexSymbol: index.symbol, through, acceptDefaults: data.has("acceptDefaults") }),
    );
  };
  const done = (result: CloseReport): void => {
    setReport(result);
    if (!result.stoppedBy) setChosen(null);
    router.refresh();
  };
  return (
    <Form submit={close} onDone={done}>
      {report && <Report report={report} />}
      <TextField
        type="date"
        name="through"
        label="Close through"
        value={through}
        min={nextDay}
        onChange={(event) => setChosen(event.target.value)}
        hint={lastPriced && `The prices run to ${formatDay(lastPriced)}.`}
      />
      <DateShortcuts dates={shortcuts} from={nextDay} chosen={through} onChoose={setChosen} />
      {awaitsPrices && (
        <Callout tone="accent">
          <p>
            There are no prices for {formatDay(nextDay)} yet. <Link href="/data">Import them</Link> to close further.
          </p>
        </Callout>
      )}
      {lapsing.length > 0 && (
        <Callout tone="near" title="△ Not announced, so these would miss their dates">
          <Bullets items={lapsing.map(({ title, effective }) => `${title}, ${formatDay(effective)}`)} />
        </Callout>
      )}
      {review && review.effective <= through && (
        <Callout tone="near" title={`△ The ${formatMonth(review.month)} ${reviewNoun(index)} is not announced`}>
          <p>
            The close will stop before {formatDay(review.effective)}.{" "}
            {review.proposal ? (
              <Link href={address.proposal(review.proposal.id)}>Open its proposal</Link>
            ) : (
              <Link href="/">Today shows when it can be prepared</Link>
            )}
            .
          </p>
          {index.rehearsal && (
            <Choice
              name="acceptDefaults"
              label={`Take each ${reviewNoun(index)} as calculated, and go on`}
              hint="With no vote and no notice. The audit log says so."
            />
          )}
        </Callout>
      )}
      <Progress state={progress} />
      <div className="cluster">
        <SubmitButton disabled={awaitsPrices}>
          Close through {isMarketDate(through) ? formatDay(through) : "that day"}
        </SubmitButton>
        <CloseDialogButton>{report ? "Done" : "Cancel"}</CloseDialogButton>
      </div>
    </Form>
  );
}

export function CloseDialog(props: CloseProps): ReactNode {
  const description =
    "Each close applies that day’s corporate actions and announced changes, and records the level. It cannot be undone.";
  return (
    <Dialog
      opener="Close forward…"
      openerClass="button primary"
      title={`Close ${props.index.symbol} forward`}
      description={description}
    >
      {() => <CloseForm {...props} />}
    </Dialog>
  );
}
