import type { ReactNode } from "react";
import { Card, Part } from "@/components/ui/card";
import { formatDay, listed } from "@/lib/core/format";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { proposalHeadline, proposalSummary } from "@/lib/records/proposal-kinds";
import { ChecksAfter, Workings } from "./workings";

export function ProposalPreviewCards({ content }: { content: ProposalContent }): ReactNode {
  const { foreseen } = content.base;
  return (
    <>
      <Card>
        <Part title={proposalHeadline(content)}>
          <p className="soft">
            {proposalSummary(content)} The announcement is due {formatDay(content.noticeDue)}.{" "}
            {foreseen.length > 0 &&
              `The figures count what is approved to come first: ${listed(foreseen.map(({ title }) => title))}.`}
          </p>
        </Part>
        <ChecksAfter content={content} />
      </Card>
      <Workings content={content} />
    </>
  );
}
