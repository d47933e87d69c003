import type { Metadata } from "next";
import type { ReactNode } from "react";
import { IndicesScreen } from "@/components/publishing/site/indices-screen";
import { listPublicIndices } from "@/lib/server/publishing/site/get-public-index";

export const metadata: Metadata = { title: "Indices" };

export default async function PublicIndicesPage(): Promise<ReactNode> {
  return <IndicesScreen indices={await listPublicIndices()} />;
}
