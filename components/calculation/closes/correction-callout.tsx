import type { ReactNode } from "react";
import { TextCallout } from "@/components/ui/card";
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
      <TextCallout tone="near" title="△ Corrected data changes published levels">
        {describeCorrection(correction)}{" "}
        <Link href={address.motion(symbol, "restatement")} onlyLeads>
          See the levels
        </Link>
      </TextCallout>
    )
  );
}
