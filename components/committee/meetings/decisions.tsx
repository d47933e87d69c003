import type { ReactNode } from "react";
import { counted } from "@/lib/core/format";
import type { Decision } from "@/lib/records/minutes";

export function Decisions({ decisions, hashes }: { decisions: Decision[]; hashes?: boolean }): ReactNode {
  return decisions.map(({ subject, proposals, outcome, record }) => (
    <div key={subject} className="decision">
      <p>
        {subject && `${counted(proposals.length, "index", "indices")}: `}
        <b>{outcome}</b>
      </p>
      {subject && <p className="soft small">{subject}</p>}
      {record.map((sentence, position) => (
        <p key={position} className="typed">
          {sentence}
        </p>
      ))}
      {hashes && !subject && (
        <p className="soft small">
          Hash of the proposal: <code>{proposals[0]?.contentHash.slice(0, 16)}</code>
        </p>
      )}
    </div>
  ));
}
