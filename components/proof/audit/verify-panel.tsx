"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useJob } from "@/components/platform/use-job";
import { Bullets, Callout, Panel } from "@/components/ui/card";
import { proseColumn, textColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { Progress } from "@/components/ui/progress";
import type { Action } from "@/components/ui/requests";
import { counted, formatInstant, formatNumber } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { checkedInWords, FAULT_AREAS, type ProofFault, type WorkspaceProof } from "@/lib/views/proof/proof";

const COLUMNS: Column<ProofFault>[] = [
  textColumn("record", "Record", ({ area }) => FAULT_AREAS[area]),
  proseColumn("fault", "What is wrong", "message", ({ message, proposalId }) => (
    <>
      {message} {proposalId && <Link href={address.proposal(proposalId)}>Open</Link>}
    </>
  )),
];

function Verdict({ proof: { faults, limits, checked, head, verifiedAt } }: { proof: WorkspaceProof }): ReactNode {
  const sound = faults.length === 0;
  const title = sound
    ? "✓ The record was intact, and every decision was reproduced to the last digit"
    : `✕ ${counted(faults.length, "fault was", "faults were")} found`;
  return (
    <Callout tone={sound ? "pass" : "breach"} title={title}>
      <p>
        {formatInstant(verifiedAt)}. {checkedInWords(checked)}
      </p>
      {!sound && <p>Keep a copy of the workspace as it is, and compare it with a backup.</p>}
      {limits.length > 0 && <Bullets items={limits} />}
      {sound && head && (
        <p>
          Event {formatNumber(head.sequence)} has the hash <code>{head.hash}</code>. Store it outside Plumbline, to
          prove later that no event up to this one was rewritten.
        </p>
      )}
    </Callout>
  );
}

export function VerifyPanel({
  last,
  start,
}: {
  last: WorkspaceProof | null;
  start: Action<{ head: string }, string>;
}): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  const [fresh, setFresh] = useState<WorkspaceProof | null>(null);
  const proof = progress ? null : (fresh ?? last);
  return (
    <>
      <Form
        submit={async (data) => follow<WorkspaceProof>(await start({ head: textOf(data, "head") }))}
        onDone={(found) => {
          setFresh(found);
          router.refresh();
        }}
      >
        <Panel
          title="Verify the record"
          note="Checks the hash chain, compares the data, votes, announcements and levels with it, and recalculates every decision."
          actions={<SubmitButton>Verify everything</SubmitButton>}
        >
          <Progress state={progress} />
          <div role="status" className="unless-empty">
            {proof && <Verdict proof={proof} />}
          </div>
          <details>
            <summary>Compare with a hash that you saved earlier</summary>
            <TextField
              name="head"
              label="Hash"
              hint="Checks that this hash is still in the audit log."
              autoComplete="off"
              spellCheck={false}
            />
          </details>
        </Panel>
      </Form>
      {proof && proof.faults.length > 0 && (
        <DataTable id="faults" title="Faults" columns={COLUMNS} rows={proof.faults} pageSize={10} empty="" />
      )}
    </>
  );
}
