import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ConsultationList } from "@/components/decisions/consultations/consultation-list";
import { PageHeading } from "@/components/ui/page-heading";
import { listConsultations } from "@/lib/server/publishing/site/consultations";

export const metadata: Metadata = { title: "Consultations" };

export default async function ConsultationsPage(): Promise<ReactNode> {
  const consultations = await listConsultations();
  return (
    <>
      <PageHeading
        title="Consultations"
        lede="Changes to the rules on which the index committee asks for views before it decides."
      />
      <ConsultationList
        title="Open"
        consultations={consultations.filter(({ isOpen }) => isOpen)}
        empty="None is open now."
      />
      <ConsultationList
        title="Closed"
        consultations={consultations.filter(({ isOpen }) => !isOpen)}
        empty="None has closed yet."
      />
    </>
  );
}
