"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useJob } from "@/components/platform/use-job";
import { Callout } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { Progress } from "@/components/ui/progress";
import type { Action } from "@/components/ui/requests";
import { formatDay } from "@/lib/core/format";
import type { Outcome } from "@/lib/core/problems";
import { closeAddress, type CloseStop } from "@/lib/views/calculation/closes";
import type { Acceptance } from "./close-actions";

interface StopProps {
  stop: CloseStop;
  /** The index, or those that it stops. */
  who: string;
  /** Queues the close. Null for someone who may not close. */
  accept: Action<Acceptance, string> | null;
  /** Where to go on from a stop that has no exceptions. */
  href?: string;
}

/** A job's report says why it stopped, which the form shows as a refusal. */
export function stopAsRefusal(
  outcome: Outcome<{ stoppedBy?: string | null; stopped?: { message: string }[] }>,
): Outcome<unknown> {
  const message = outcome.ok && (outcome.value.stoppedBy ?? outcome.value.stopped?.[0]?.message);
  return message ? { ok: false, refusal: { code: "conflict", message } } : outcome;
}

export function StopCallout({ stop: { date, message, doubts, fingerprint }, who, accept, href }: StopProps): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  const submit = async (queued: Promise<Outcome<string>>): Promise<Outcome<unknown>> => {
    const outcome = stopAsRefusal(await follow(await queued));
    router.refresh();
    return outcome;
  };
  return (
    <Callout
      tone="breach"
      title={`✕ The close of ${who} on ${formatDay(date)} ${fingerprint ? "needs sign-off" : "cannot be calculated"}`}
    >
      {doubts.length === 0 && (
        <p>
          {message} {href && <Link href={href}>Open that close</Link>}
        </p>
      )}
      {doubts.map((exception) => (
        <p key={exception.message}>
          {exception.message} {exception.cure}{" "}
          {exception.symbol ? (
            <Link href={closeAddress.fix(exception.symbol, date)}>Fix the data of {exception.symbol}</Link>
          ) : (
            <Link href="/data">Import prices</Link>
          )}
        </p>
      ))}
      {accept && fingerprint && (
        <div>
          <FormDialog
            opener="Accept and close…"
            title={`Accept the close of ${formatDay(date)}`}
            description={`It is published for ${who} as the data stands, with any carried prices flagged. Your name and reason go on record.`}
            confirm={`Accept, and close ${formatDay(date)}`}
            submit={(data) => submit(accept({ fingerprint, reason: textOf(data, "reason") }))}
          >
            <TextArea name="reason" label="Reason" />
            <Progress state={progress} />
          </FormDialog>
        </div>
      )}
    </Callout>
  );
}
