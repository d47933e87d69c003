import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApiScreen } from "@/components/public/api-screen";
import { ENDPOINTS, parametersOf } from "@/lib/server/published/api/openapi";
import { listPublished } from "@/lib/server/published/list-published";
import { publicSymbols } from "@/lib/server/published/public-indices";

export const metadata: Metadata = { title: "Data and feeds" };

const ROUTES = ENDPOINTS.map((endpoint) => {
  const { path, summary, csv } = endpoint;
  return { path, summary, csv, parameters: parametersOf(endpoint).filter(({ name }) => name !== "format") };
});

export default async function DevelopersPage(): Promise<ReactNode> {
  const examples = { symbol: (await publicSymbols())[0], reference: (await listPublished())[0]?.reference };
  return <ApiScreen routes={ROUTES} examples={examples} />;
}
