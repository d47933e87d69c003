import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApiScreen } from "@/components/publishing/site/api-screen";
import { ENDPOINTS, parametersOf } from "@/lib/server/publishing/api/openapi";
import { listPublished } from "@/lib/server/record/published/list-published";
import { publicSymbols } from "@/lib/server/record/published/public-indices";

export const metadata: Metadata = { title: "Data and feeds" };

const ROUTES = ENDPOINTS.map((endpoint) => {
  const { path, summary, csv } = endpoint;
  return { path, summary, csv, parameters: parametersOf(endpoint).filter(({ name }) => name !== "format") };
});

export default async function DevelopersPage(): Promise<ReactNode> {
  const examples = { symbol: (await publicSymbols())[0], reference: (await listPublished())[0]?.reference };
  return <ApiScreen routes={ROUTES} examples={examples} />;
}
