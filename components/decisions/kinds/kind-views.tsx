import type { ReactNode } from "react";
import { assumptionText } from "@/components/calculation/candidates/assumption-text";
import { SelectionPanels } from "@/components/calculation/reviews/selection-panels";
import { Panel } from "@/components/ui/card";
import { capitalise } from "@/lib/core/format";
import type { AnyContent, MotionContent } from "@/lib/records/motion";
import type { ProposalContent } from "@/lib/records/proposal-content";
import type { ContentOf, ProposalKind } from "@/lib/records/proposal-kinds";
import type { CheckResult } from "@/lib/views/calculation/check-results";
import { reviewNoun, type IndexHeading } from "@/lib/views/record/index-overview";
import { PostponedLines } from "../postponements/postponed-lines";
import { PostponedChange } from "../postponements/postponement-notes";
import { ChecksAfter, Workings } from "../proposals/workings";
import { ChangedLevels } from "../restatements/changed-levels";
import { RuleChangeWorkings } from "../rule-changes/rule-change-workings";
import { TreatmentOptions } from "../treatments/treatment-options";
import { WordedTable } from "./worded-table";

/** How a kind of proposal is shown. */
interface KindView<Content extends AnyContent> {
  /** Its figures, on its page and beside its form. */
  workings(content: Content): ReactNode;
  /** The part of the rulebook that it depends on. */
  rule(content: Content): string;
  /** Where an index has its own word for the kind. */
  name?(index: IndexHeading): string;
  /** In place of its effective date. */
  when?: string;
  /** At the top of its page, in place of the notes on its date. */
  lead?(content: Content): ReactNode;
  /** What a voter must know of the way in which it was calculated. */
  terms?(content: Content): string[];
  /** Its constraint checks, which stand beside the vote. */
  checks?: { of(content: Content): CheckResult[]; show(content: Content): ReactNode };
  /** Below the discussion. */
  aside?(content: Content): ReactNode;
  /** What can be proposed of it once it is announced. */
  sequels?: ("amendment" | "postponement")[];
  hasWorkbook?: boolean;
}

function termsOf({ request, base }: ProposalContent): string[] {
  return [
    ...request.assumptions.map((assumption) => `${assumptionText(assumption)}.`),
    ...(request.resetBaseline ? ["The constituent count after this change becomes the new baseline."] : []),
    ...base.foreseen.map(({ title }) => `The figures count an approved change that comes first: ${title}.`),
  ];
}

function wordedTables({ wording }: MotionContent): ReactNode {
  return wording.tables.map((table) => (
    <Panel key={table.label} title={table.label}>
      <WordedTable table={table} />
    </Panel>
  ));
}

const CHANGE: KindView<ProposalContent> = {
  workings: (content) => <Workings content={content} />,
  rule: ({ result }) => ("walk" in result && result.walk ? "walk" : "changes"),
  terms: termsOf,
  checks: { of: ({ result }) => result.checks, show: (content) => <ChecksAfter content={content} /> },
  sequels: ["amendment", "postponement"],
  hasWorkbook: true,
};

const VIEWS: { [Kind in ProposalKind]: KindView<ContentOf[Kind]> } = {
  replacement: CHANGE,
  addition: CHANGE,
  removal: CHANGE,
  rebalance: {
    ...CHANGE,
    rule: () => "weighting",
    name: (index) => capitalise(reviewNoun(index)),
    aside: ({ result }) =>
      "selection" in result && result.selection && <SelectionPanels selection={result.selection} />,
  },
  treatment: { workings: ({ result }) => <TreatmentOptions result={result} />, rule: () => "levels" },
  restatement: {
    workings: ({ index, result }) => (
      <ChangedLevels symbol={index.symbol} levels={result.levels} causes={result.causes} />
    ),
    rule: () => "levels",
  },
  postponement: {
    workings: (content) =>
      content.wording.changes?.length ? <PostponedLines content={content} /> : wordedTables(content),
    rule: () => "edition",
    when: "with its announcement",
    lead: ({ result }) => <PostponedChange result={result} />,
  },
  "rule-change": {
    workings: (content) => <RuleChangeWorkings content={content} />,
    rule: () => "edition",
    sequels: ["postponement"],
  },
  cessation: { workings: wordedTables, rule: () => "edition", sequels: ["postponement"] },
};

export const viewOf = ({ kind }: { kind: ProposalKind }): KindView<AnyContent> => VIEWS[kind];
