import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { MethodologyScreen } from "@/components/publishing/methodology/methodology-screen";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { findMethodology } from "@/lib/server/publishing/site/methodology";
import { findPublicIndex } from "@/lib/server/record/published/public-indices";

export async function generateMetadata({ params }: PageProps<"symbol">): Promise<Metadata> {
  const index = await findPublicIndex((await params).symbol);
  return { title: index ? `${index.symbol} · Methodology` : "No such index" };
}

export default async function MethodologyPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const edition = (await queryOf(props)).get("edition") ?? undefined;
  return <MethodologyScreen view={(await findMethodology((await props.params).symbol, edition)) ?? notFound()} />;
}
