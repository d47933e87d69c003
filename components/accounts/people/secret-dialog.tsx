"use client";

import { useState, type ReactNode } from "react";
import { Callout, TextCallout } from "@/components/ui/card";
import { CloseDialogButton, Dialog, DialogForm, type DialogFormProps, type DialogProps } from "@/components/ui/dialog";
import { formatInstant } from "@/lib/core/format";
import type { Delivery } from "@/lib/views/accounts/accounts";

interface StepProps<Result> extends Omit<DialogFormProps<Result>, "onDone"> {
  /** What takes the form's place. */
  show: (result: Result) => ReactNode;
}

export function Step<Result>({ show, ...form }: StepProps<Result>): ReactNode {
  const [done, setDone] = useState<{ result: Result } | null>(null);
  return done ? show(done.result) : <DialogForm {...form} onDone={(result) => setDone({ result })} />;
}

/** A dialog whose form gives something that is shown once, and forgotten when it closes. */
export function SecretDialog<Result>({
  submit,
  confirm,
  show,
  children,
  ...dialog
}: DialogProps & StepProps<Result>): ReactNode {
  return <Dialog {...dialog}>{() => <Step {...{ submit, confirm, show }}>{children}</Step>}</Dialog>;
}

export function Secret({ label, lines, children }: { label: string; lines: string[]; children: ReactNode }): ReactNode {
  const [copied, setCopied] = useState("");
  const value = lines.join("\n");
  // A browser has no clipboard for a page that came over plain HTTP.
  const copy = async (): Promise<void> => navigator.clipboard.writeText(value);
  return (
    <>
      <TextCallout tone="near" title={`△ Copy ${label.toLowerCase()} now`}>
        Plumbline keeps only a hash, and cannot show this again.
      </TextCallout>
      <textarea
        className="input"
        aria-label={label}
        readOnly
        autoFocus
        rows={Math.max(2, lines.length)}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      <p className="soft typed">{children}</p>
      <div className="cluster">
        <button
          type="button"
          className="button primary"
          onClick={() =>
            copy().then(
              () => setCopied("✓ Copied"),
              () => setCopied("Select the text and copy it yourself."),
            )
          }
        >
          Copy
        </button>
        <CloseDialogButton>Done</CloseDialogButton>
        <span role="status">{copied}</span>
      </div>
    </>
  );
}

export function showDelivery({ email, expiresAt, link, mailError }: Delivery): ReactNode {
  const terms = `It works once, until ${formatInstant(expiresAt)}.`;
  if (link === null) {
    return (
      <>
        <p role="status">
          ✓ The link is mailed to {email}. {terms}
        </p>
        <div>
          <CloseDialogButton>Done</CloseDialogButton>
        </div>
      </>
    );
  }
  return (
    <>
      {mailError && (
        <Callout tone="breach" title="✕ It could not be mailed">
          <p className="typed">{mailError}</p>
        </Callout>
      )}
      <Secret label="The link" lines={[link]}>
        Pass it to {email} and nobody else. {terms}
      </Secret>
    </>
  );
}
