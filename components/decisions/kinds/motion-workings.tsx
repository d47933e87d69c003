import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import type { MotionContent } from "@/lib/records/motion";
import type { PostponementContent } from "@/lib/records/postponement";
import type { RestatementContent } from "@/lib/records/restatement";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import type { TreatmentContent } from "@/lib/views/calculation/corporate-actions";
import { PostponedLines } from "../postponements/postponed-lines";
import { ChangedLevels } from "../restatements/changed-levels";
import { RuleChangeWorkings } from "../rule-changes/rule-change-workings";
import { TreatmentOptions } from "../treatments/treatment-options";
import { WordedTable } from "./worded-table";

/** What a voter sees of a motion. A kind with no view of its own shows the tables of its notice. */
export function MotionWorkings({ content }: { content: MotionContent }): ReactNode {
  if (content.kind === "treatment") return <TreatmentOptions result={(content as TreatmentContent).result} />;
  if (content.kind === "restatement") {
    const { levels, causes } = (content as RestatementContent).result;
    return <ChangedLevels symbol={content.index.symbol} levels={levels} causes={causes} />;
  }
  if (content.kind === "postponement" && content.wording.changes?.length)
    return <PostponedLines content={content as PostponementContent} />;
  if (content.kind === "rule-change") return <RuleChangeWorkings content={content as RuleChangeContent} />;
  return content.wording.tables.map((table) => (
    <Panel key={table.label} title={table.label}>
      <WordedTable table={table} />
    </Panel>
  ));
}
