import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { Link } from "@/components/ui/link";
import { address } from "@/lib/views/addresses";
import { describeCorrection, type CorrectionSummary } from "@/lib/views/calculation/closes";

export function CorrectionCallout({
  symbol,
  correction,
}: {
  symbol: string;
  correction: CorrectionSummary | null;
}): ReactNode {
  return (
    correction && (
      <Callout tone="near" title="△ Corrected data changes published levels">
        <p>
          {describeCorrection(correction)}{" "}
          <Link href={address.motion(symbol, "restatement")} onlyLeads>
            See the levels
          </Link>
        </p>
      </Callout>
    )
  );
}
