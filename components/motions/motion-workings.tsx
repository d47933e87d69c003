import type { ReactNode } from "react";
import type { MotionContent } from "@/lib/views/motion";
import { Panel } from "../ui/card";
import { WordedTable } from "./worded-table";

/** What a voter sees of a motion. A kind with no view of its own shows the tables of its notice. */
export function MotionWorkings({ content }: { content: MotionContent }): ReactNode {
  return content.wording.tables.map((table) => (
    <Panel key={table.label} title={table.label}>
      <WordedTable table={table} />
    </Panel>
  ));
}
