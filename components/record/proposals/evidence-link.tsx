import type { ReactNode } from "react";
import { evidenceAddress } from "@/lib/views/proof/proof";

export function EvidenceLink({ proposalId }: { proposalId: string }): ReactNode {
  return (
    <div className="stack tight screen-only">
      <div>
        <a className="button compact" href={evidenceAddress(proposalId)} download>
          Export the evidence
        </a>
      </div>
      <p className="soft small">
        Its data, rulebook, result, judgments, votes and announcement in one file, which <code>plumbline verify</code>{" "}
        recalculates with no database.
      </p>
    </div>
  );
}
