import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Part } from "@/components/ui/card";
import { formatInstant } from "@/lib/core/format";
import type { DataCorrectionView } from "@/lib/views/calculation/data-checks";

export function CorrectionsPanel({ corrections }: { corrections: DataCorrectionView[] }): ReactNode {
  if (corrections.length === 0) return null;
  return (
    <Card title="Corrections" note="Each is a separate data version. To undo one, withdraw it under Imports.">
      {corrections.map(({ dataVersion, summary, reason, correctedBy, correctedAt, withdrawn }) => (
        <Part key={dataVersion}>
          <div className="typed">
            <p>
              {withdrawn && <Badge tone="plain">Withdrawn</Badge>} {summary}
            </p>
            <p className="soft small">
              “{reason}” {correctedBy}, {formatInstant(correctedAt)}, data version {dataVersion}
            </p>
          </div>
        </Part>
      ))}
    </Card>
  );
}
