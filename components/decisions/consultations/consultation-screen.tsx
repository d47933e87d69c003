import type { ReactNode } from "react";
import { Callout, Card, Part } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { PrintButton } from "@/components/ui/print-button";
import type { Action } from "@/components/ui/requests";
import { counted, formatInstant, formatLongDay } from "@/lib/core/format";
import type { ConsultationPaper } from "@/lib/records/consultation-paper";
import { address } from "@/lib/views/addresses";
import type { PublicConsultation, ResponseInput } from "@/lib/views/decisions/consultation";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import { DifferenceList } from "../rule-changes/difference-list";
import { ResponseForm } from "./response-form";

/** The one rendering of a paper, for the publisher's check and for the public. */
export function PaperParts({ paper }: { paper: Omit<ConsultationPaper, "rulesHash"> }): ReactNode {
  return (
    <Card>
      <Part title="Why">
        <p className="typed">{paper.reason}</p>
      </Part>
      <Part title="What would change">
        <DifferenceList differences={paper.differences} before="Before" after="Proposed" />
      </Part>
      <Part title="Effect and timing">
        <p>
          {paper.effect} The proposed date is before the open on {formatLongDay(paper.proposedEffective)}. Only a
          further announcement makes any change.
        </p>
      </Part>
      <Part title="Questions">
        <p className="typed">{paper.questions}</p>
      </Part>
    </Card>
  );
}

function Status({
  consultation: { outcome, isOpen, closesOn, paper },
}: {
  consultation: PublicConsultation;
}): ReactNode {
  if (outcome) {
    return (
      <Callout tone={outcome.adopted ? "pass" : "plain"} title={outcome.adopted ? "✓ Adopted" : "Not adopted"}>
        <p className="typed">{outcome.summary}</p>
        <p>
          The committee had {outcome.responses === 0 ? "no responses" : counted(outcome.responses, "response")}. See the
          announcement <Link href={address.announcement(outcome.reference)}>{outcome.reference}</Link>.
        </p>
      </Callout>
    );
  }
  const day = formatLongDay(closesOn);
  const end = paper.index.rehearsal ? `the rehearsal's close of ${day}` : `the end of ${day}, New York time`;
  return (
    <Callout tone={isOpen ? "accent" : "plain"} title={isOpen ? `Open until ${end}` : `Closed on ${day}`}>
      {!isOpen && <p>An announcement will tell the outcome.</p>}
    </Callout>
  );
}

export function ConsultationScreen({
  consultation,
  respond,
}: {
  consultation: PublicConsultation;
  respond: Action<ResponseInput, string>;
}): ReactNode {
  const { reference, openedAt, paper, isOpen } = consultation;
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Consultations", href: ruleAddress.consultations }, { label: reference }]}
        title={paper.title}
        lede={
          <>
            {paper.index.name}. Opened {formatInstant(openedAt)} by the announcement{" "}
            <Link href={address.announcement(reference)}>{reference}</Link>.
          </>
        }
        actions={<PrintButton />}
      />
      {paper.index.rehearsal && <Callout tone="near" title="A rehearsal. Do not trade on this consultation." />}
      <Status consultation={consultation} />
      <PaperParts paper={paper} />
      {isOpen && <ResponseForm reference={reference} respond={respond} />}
    </>
  );
}
