"use client";

import type { ReactNode } from "react";
import { CompactLink } from "@/components/ui/buttons";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { Blank } from "@/components/ui/table";
import { counted, formatInstant, formatPercent, listed } from "@/lib/core/format";
import { address, withQuery } from "@/lib/views/addresses";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { FindingView } from "@/lib/views/calculation/data-checks";
import type { FindingActions } from "./quality-actions";

export function FixLink({ finding: { security, remedy, from, through, key } }: { finding: FindingView }): ReactNode {
  const [href, words] =
    !security || remedy.enter === "file"
      ? ["/data", "Import"]
      : remedy.enter === "type"
        ? [withQuery(address.security(security.symbol), { date: through, type: remedy.type }), "Fix"]
        : remedy.enter === "attributes"
          ? [address.security(security.symbol), "Fix"]
          : [qualityAddress.fix(security.symbol, { date: from, finding: key }), "Fix"];
  return <CompactLink href={href}>{words}</CompactLink>;
}

export function Touch({ finding: { security, stakes } }: { finding: FindingView }): ReactNode {
  const [heaviest, ...others] = stakes;
  if (!heaviest) return <Blank />;
  if (!security) return <b>{others.length > 0 ? "Every index" : `All of ${heaviest.indexSymbol}`}</b>;
  return (
    <>
      <b>{formatPercent(heaviest.weight)}</b> <span className="soft">of {heaviest.indexSymbol}</span>
      {others.length > 0 && (
        <div className="soft small">
          also in{" "}
          {listed(
            others.map(({ indexSymbol }) => indexSymbol),
            "and",
            2,
          )}
        </div>
      )}
    </>
  );
}

export function DismissalNote({ finding: { dismissal } }: { finding: FindingView }): ReactNode {
  return (
    dismissal && (
      <p className="soft small">
        Dismissed by {dismissal.dismissedBy}, {formatInstant(dismissal.dismissedAt)}: “{dismissal.reason}”
      </p>
    )
  );
}

export function DismissDialog({
  findings,
  opener = "Dismiss",
  dismiss,
}: { findings: FindingView[]; opener?: string } & Pick<FindingActions, "dismiss">): ReactNode {
  const [first] = findings;
  const which = findings.length === 1 ? "this finding" : counted(findings.length, "finding");
  return (
    <FormDialog
      opener={opener}
      openerClass="button compact"
      title={`Dismiss ${which}`}
      description={`${findings.length === 1 ? `${first?.description} ` : ""}The data stays as it is. Your reason goes in the audit log, and a dismissed finding can be reopened.`}
      confirm={`Dismiss ${which}`}
      submit={(data) => dismiss({ keys: findings.map(({ key }) => key), reason: textOf(data, "reason") })}
    >
      <TextArea name="reason" label="Reason" hint="Why the data is right, or does not matter." />
    </FormDialog>
  );
}

/** Dismisses an open finding, and reopens a dismissed one. */
export function Disposal({ finding, actions }: { finding: FindingView; actions: FindingActions }): ReactNode {
  if (!finding.dismissal) return <DismissDialog findings={[finding]} dismiss={actions.dismiss} />;
  return (
    <Form submit={() => actions.reopen(finding.key)} className="wraps">
      <SubmitButton className="button compact">Reopen</SubmitButton>
    </Form>
  );
}
