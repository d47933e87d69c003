"use client";

import type { ReactNode } from "react";
import { UNDATED_KINDS } from "@/components/record/proposals/undated-kinds";
import { Bullets, Callout, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { counted, formatDay, formatMonth } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import { reviewNoun, type CloseReport, type IndexOverview } from "@/lib/views/record/index-overview";
import type { CloseActions } from "./close-actions";
import { CloseDialog } from "./close-dialog";

const MOST_LISTED = 8;

type CloseProps = Pick<IndexOverview, "index" | "outlook" | "pending">;

function Report({
  report: { indexSymbol, closedThrough, daysClosed, stoppedBy, adjustments, accepted },
}: {
  report: CloseReport;
}): ReactNode {
  const title = `${stoppedBy ? "△ Stopped. " : "✓ "}Closed through ${formatDay(closedThrough)} (${counted(daysClosed, "new close")})`;
  return (
    <div role="status">
      <Callout tone={stoppedBy ? "near" : "pass"} title={title}>
        {stoppedBy && (
          <p>
            {stoppedBy} <Link href={closeAddress.desk(indexSymbol)}>Open that close</Link>
          </p>
        )}
        {accepted.length > 0 && <Bullets items={accepted.map((exception) => `△ Accepted. ${exception}`)} />}
        {adjustments.length > MOST_LISTED ? (
          <details>
            <summary>{counted(adjustments.length, "adjustment")}</summary>
            <Bullets items={adjustments} />
          </details>
        ) : (
          adjustments.length > 0 && <Bullets items={adjustments} />
        )}
      </Callout>
    </div>
  );
}

function Outlook({ index, outlook, through }: Omit<CloseProps, "pending"> & { through: string }): ReactNode {
  const { nextDay, lastPriced, review, unannounced } = outlook;
  const lapsing = unannounced.filter(({ effective, kind }) => effective <= through && !UNDATED_KINDS.includes(kind));
  return (
    <>
      {(lastPriced === null || nextDay > lastPriced) && (
        <TextCallout tone="accent">
          There are no prices for {formatDay(nextDay)} yet. <Link href="/data">Import them</Link> to close further.
        </TextCallout>
      )}
      {lapsing.length > 0 && (
        <Callout tone="near" title="△ Not announced, so these would miss their dates">
          <Bullets items={lapsing.map(({ title, effective }) => `${title}, ${formatDay(effective)}`)} />
        </Callout>
      )}
      {review && review.effective <= through && (
        <TextCallout tone="near" title={`△ The ${formatMonth(review.month)} ${reviewNoun(index)} is not announced`}>
          The close will stop before {formatDay(review.effective)}.{" "}
          {review.proposal ? (
            <Link href={address.proposal(review.proposal.id)}>Open its proposal</Link>
          ) : (
            <Link href="/">Today shows when it can be prepared</Link>
          )}
          .
        </TextCallout>
      )}
    </>
  );
}

export function CloseIndexDialog({
  index,
  outlook,
  pending,
  startClose,
}: CloseProps & Pick<CloseActions, "startClose">): ReactNode {
  const announced = pending.filter(({ state }) => state === "announced").map(({ effective }) => effective);
  return (
    <CloseDialog<CloseReport>
      primary
      title={`Close ${index.symbol} forward`}
      description="Each close applies that day’s corporate actions and announced changes, and publishes the level. Only a restatement can change it."
      nextDay={outlook.nextDay}
      lastPriced={outlook.lastPriced}
      shortcuts={{ "Next change": announced.sort()[0] }}
      rehearsal={index.rehearsal}
      start={(request) => startClose({ ...request, indexSymbol: index.symbol })}
      stoppedShort={({ stoppedBy }) => stoppedBy !== null}
      showReport={(report) => <Report report={report} />}
    >
      {(through) => <Outlook index={index} outlook={outlook} through={through} />}
    </CloseDialog>
  );
}
