import type { Metadata } from "next";
import type { ReactNode } from "react";
import { IndicesScreen } from "@/components/public/indices-screen";
import { listPublicIndices } from "@/lib/server/published/get-public-index";

export const metadata: Metadata = { title: "Indices" };

export default async function PublicIndicesPage(): Promise<ReactNode> {
  return <IndicesScreen indices={await listPublicIndices()} />;
}
