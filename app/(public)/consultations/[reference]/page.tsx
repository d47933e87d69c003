import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { ConsultationScreen } from "@/components/decisions/consultations/consultation-screen";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { findConsultation } from "@/lib/server/publishing/site/consultations";
import { respondAction } from "../actions";

const find = cache(findConsultation);

export async function generateMetadata({ params }: PageProps<"reference">): Promise<Metadata> {
  return { title: (await find((await params).reference))?.paper.title ?? "No such consultation" };
}

export default async function ConsultationPage({ params }: PageProps<"reference">): Promise<ReactNode> {
  const consultation = (await find((await params).reference)) ?? notFound();
  return <ConsultationScreen consultation={consultation} respond={respondAction} />;
}
