import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { capitalise } from "@/lib/core/format";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import { TEMPLATES } from "@/lib/workbook/write-templates";

export function Templates(): ReactNode {
  return (
    <Panel
      title="Templates"
      note="Each has the columns and some invented rows to type over. The workbook also explains every column."
    >
      <ul className="downloads">
        {Object.entries(TEMPLATES).map(([kind, { about }]) => (
          <li key={kind}>
            <div>
              <b>{capitalise(kind)}</b>
              <p className="soft small">{about}</p>
            </div>
            <ExportLinks href={qualityAddress.template(kind)} of={`Template of ${kind}`} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
