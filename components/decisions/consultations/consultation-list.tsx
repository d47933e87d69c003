import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format";
import { consultationStatus, type PublicConsultation } from "@/lib/views/decisions/consultation";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";

export function ConsultationBadge({ consultation }: { consultation: PublicConsultation }): ReactNode {
  const tone = consultation.outcome?.adopted ? "pass" : consultation.isOpen ? "accent" : "plain";
  return <Badge tone={tone}>{consultationStatus(consultation)}</Badge>;
}

export function ConsultationList({
  title,
  consultations,
  empty,
}: {
  title: string;
  consultations: PublicConsultation[];
  empty: string;
}): ReactNode {
  return (
    <Card title={title}>
      {consultations.length === 0 ? (
        <Empty>{empty}</Empty>
      ) : (
        <ul className="items" aria-label={title}>
          {consultations.map((consultation) => {
            const { reference, paper, closesOn, isOpen } = consultation;
            return (
              <li key={reference}>
                <ConsultationBadge consultation={consultation} />
                <div>
                  <Link href={ruleAddress.consultation(reference)}>{paper.title}</Link>
                  <p className="soft">
                    {reference} · {paper.index.name} · {isOpen ? "open until" : "closing date"} {formatDay(closesOn)}
                    {paper.index.rehearsal && " · a rehearsal"}
                  </p>
                </div>
              </li>
            );
          })}
        </ul>
      )}
    </Card>
  );
}
