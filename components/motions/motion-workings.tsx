import type { ReactNode } from "react";
import type { MotionContent } from "@/lib/views/motion";
import type { PostponementContent } from "@/lib/views/postponement";
import { PostponedLines } from "../postponements/postponed-lines";
import { Panel } from "../ui/card";
import { WordedTable } from "./worded-table";
import type { TreatmentContent } from "@/lib/views/corporate-actions";
import type { RestatementContent } from "@/lib/views/restatement";
import { TreatmentOptions } from "../corporate-actions/treatment-options";
import { ChangedLevels } from "../corrections/changed-levels";
import type { RuleChangeContent } from "@/lib/views/rule-change";
import { RuleChangeWorkings } from "../rules/rule-change-workings";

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
