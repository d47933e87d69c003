import type { ReactNode } from "react";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";

export function WorkbookLink({ proposalId }: { proposalId: string }): ReactNode {
  return (
    <div className="stack tight screen-only">
      <div>
        <a className="button compact" href={qualityAddress.workbook(proposalId)} download>
          Export the workbook
        </a>
      </div>
      <p className="soft small">The calculation in live formulas, from market caps to index shares and checks.</p>
    </div>
  );
}
