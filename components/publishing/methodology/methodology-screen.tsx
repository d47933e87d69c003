import type { ReactNode } from "react";
import { Panel, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PrintButton } from "@/components/ui/print-button";
import { formatDate, formatLongDay } from "@/lib/core/format";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import type { MethodologyView } from "@/lib/views/publishing/methodology";
import { PublicIndexHeading } from "../site/public-index-heading";
import { ChangeLog, EditionCallout, RuleSections } from "./methodology-parts";

export function MethodologyScreen({ view }: { view: MethodologyView }): ReactNode {
  const { index, description, edition, sections, reviewedOn, consultations } = view;
  const hrefOf = (id: string): string => ruleAddress.methodology(index.symbol, id);
  return (
    <>
      <PublicIndexHeading index={index} lede={description} actions={<PrintButton />} />
      <EditionCallout view={view} hrefOf={hrefOf} />
      {consultations.map(({ reference, closesOn, isOpen }) => (
        <TextCallout key={reference} tone="accent">
          <Link href={ruleAddress.consultation(reference)}>Consultation {reference}</Link> on a change to these rules{" "}
          {isOpen ? "is open until" : "closed on"} {formatLongDay(closesOn)}.
        </TextCallout>
      ))}
      <Panel title={`Methodology, ${edition} edition`}>
        <p>
          This page is generated from the settings that calculate the index. An interpretation is given where the source
          is silent or unclear. The rules change only by a vote of the index committee and with public notice, as the{" "}
          <a href="#change-log">change log</a> shows.
          {reviewedOn && ` The committee last reviewed them on ${formatDate(reviewedOn)}.`}
        </p>
      </Panel>
      <RuleSections sections={sections} />
      <ChangeLog view={view} hrefOf={hrefOf} />
    </>
  );
}
