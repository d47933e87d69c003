import type { ReactNode } from "react";
import { EvidenceLink } from "@/components/record/proposals/evidence-link";
import { WorkbookLink } from "@/components/record/proposals/workbook-link";
import { Panel } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { formatDay, formatInstant } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { viewOf } from "../kinds/kind-views";

export function ProposalRecord({
  proposal: { id, content, contentHash, revision, history, indexSymbol },
}: {
  proposal: ProposalView;
}): ReactNode {
  const { dataVersion, edition, engineVersion } = content.pins;
  return (
    <Panel title="The record">
      <Facts
        items={{
          "Calculated as of": formatDay(content.asOf),
          Revision: revision,
          Rules: (
            <Link href={address.rule(indexSymbol, edition, viewOf(content).rule(content))}>{edition} edition</Link>
          ),
          Versions: `data ${dataVersion}, engine ${engineVersion}`,
          "Content hash": <code title={contentHash}>{contentHash.slice(0, 16)}</code>,
        }}
      />
      <details>
        <summary>Every step ({history.length})</summary>
        <ol className="stack tight small">
          {history.toReversed().map(({ sequence, at, actorName, summary }) => (
            <li key={sequence} className="typed">
              <span className="soft">
                {formatInstant(at)} · {actorName}
              </span>
              <br />
              {summary}
            </li>
          ))}
        </ol>
      </details>
      {history.length > 0 && viewOf(content).hasWorkbook && <WorkbookLink proposalId={id} />}
      {history.length > 0 && <EvidenceLink proposalId={id} />}
    </Panel>
  );
}
