"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useJob } from "@/components/platform/use-job";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { PublicationBanner } from "@/components/record/indices/publication-banner";
import { ReviewsPanel } from "@/components/record/indices/reviews-panel";
import { EmptyCard, Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Form, SubmitButton } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { formatDay, formatLongDay } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { closeAddress, type CloseDesk } from "@/lib/views/calculation/closes";
import { can, type Actor } from "@/lib/workflow/roles";
import type { CloseActions } from "./close-actions";
import { CloseFigures, CloseWorkings } from "./close-detail";
import { CorrectionCallout } from "./correction-callout";
import { HeldCounts } from "./held-counts";
import { PublicationPanel } from "./publication-panel";
import { stopAsRefusal, StopCallout } from "./stop-callout";

export function CloseDeskScreen({
  desk,
  user,
  actions,
}: {
  desk: CloseDesk;
  user: Actor;
  actions: CloseActions;
}): ReactNode {
  const router = useRouter();
  const { follow } = useJob();
  const { index, nextDay, waiting, next, stop, blocking, held, autoClose, publication, correction } = desk;
  const request = { indexSymbol: index.symbol, through: nextDay };
  const closes = can(user, "close");
  const closeButton = closes && next && !stop && (
    <Form
      submit={async () => stopAsRefusal(await follow(await actions.startClose(request)))}
      onDone={() => router.refresh()}
    >
      <SubmitButton>Close {formatDay(nextDay)}</SubmitButton>
    </Form>
  );
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Close"
        title={`The next close: ${formatLongDay(nextDay)}`}
        lede={next && "Calculated from the data as it stands. Nothing here is published until the day is closed."}
        actions={closeButton}
      />
      {stop && (
        <StopCallout
          stop={stop}
          who={index.symbol}
          accept={closes ? (accept) => actions.startClose({ ...request, accept }) : null}
        />
      )}
      {publication.hold && <PublicationBanner publication={{ ...publication, carriedWeight: "0" }} />}
      <CorrectionCallout symbol={index.symbol} correction={correction} />
      {next && <CloseFigures close={next} hasExceptions={stop !== null} />}
      <div className="split">
        <div className="stack">
          {waiting && <EmptyCard>{waiting}</EmptyCard>}
          {blocking.length > 0 && <ReviewsPanel index={index} reviews={blocking} user={user} defer={actions.defer} />}
          {held.length > 0 && (
            <HeldCounts indexSymbol={index.symbol} held={held} confirm={closes ? actions.confirmCount : null} />
          )}
          {next && <CloseWorkings close={next} />}
        </div>
        <div className="stack">
          <Panel
            title="Automatic close"
            note={
              autoClose
                ? "On. Each day is closed once its prices are in. A close with exceptions still needs sign-off."
                : "Off. Each day is closed manually."
            }
          >
            {closes && (
              <div>
                <FormDialog
                  opener={autoClose ? "Turn it off…" : "Turn it on…"}
                  title={autoClose ? `Close ${index.symbol} manually` : `Close ${index.symbol} automatically`}
                  description={
                    autoClose
                      ? "Each day then waits for somebody to run its close."
                      : "It is closed through the last prices now, and then as each day’s prices come in. Only a restatement can change a close."
                  }
                  confirm={autoClose ? "Turn it off" : "Turn it on"}
                  submit={() => actions.setAutoClose({ symbols: [index.symbol], on: !autoClose })}
                />
              </div>
            )}
          </Panel>
          <PublicationPanel desk={desk} actions={can(user, "hold-publication") ? actions : null} />
          <Panel title="See also">
            <Link href={closeAddress.day(index.symbol, index.closedThrough)}>
              The close of {formatDay(index.closedThrough)}
            </Link>
            <Link href={closeAddress.inbox(index.symbol)}>Upcoming corporate actions</Link>
            <Link href={address.motion(index.symbol, "restatement")} onlyLeads>
              Published levels against the latest data
            </Link>
          </Panel>
        </div>
      </div>
    </>
  );
}
