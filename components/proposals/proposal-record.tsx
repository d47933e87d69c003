import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { formatDay, formatInstant } from "@/lib/core/format-date";
import { address } from "@/lib/views/addresses";
import { isMotionContent } from "@/lib/views/motion";
import type { ProposalView } from "@/lib/views/proposal";
import { EvidenceLink } from "../audit/evidence-link";
import { WorkbookLink } from "../exports/workbook-link";
import { Panel } from "../ui/card";
import { Facts } from "../ui/facts";

function ruleBehind(content: ProposalView["content"]): string {
  if (isMotionContent(content)) return ["treatment", "restatement"].includes(content.kind) ? "levels" : "edition";
  if (content.kind === "rebalance") return "weighting";
  return "walk" in content.result && content.result.walk ? "walk" : "changes";
}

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
          Rules: <Link href={address.rule(indexSymbol, edition, ruleBehind(content))}>{edition} edition</Link>,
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
      {history.length > 0 && !isMotionContent(content) && <WorkbookLink proposalId={id} />}
      {history.length > 0 && <EvidenceLink proposalId={id} />}
    </Panel>
  );
}
