import type { ReactNode } from "react";
import { capitalise } from "@/lib/core/format-text";
import { TEMPLATES } from "@/lib/imports/write-templates";
import { qualityAddress } from "@/lib/views/quality-addresses";
import { Panel } from "../ui/card";
import { ExportLinks } from "../ui/export-button";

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
