import type { ReactNode } from "react";
import { FactsheetScreen } from "@/components/public/factsheet-screen";
import { getFactsheet } from "@/lib/server/published/get-factsheet";
import { publicLevels } from "@/lib/server/published/get-public-index";
import type { PageProps } from "@/lib/server/web/page-props";
import { indexOfPage, titled } from "../index-page";

export const generateMetadata = titled("factsheet");

export default async function FactsheetPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const index = await indexOfPage(props);
  return <FactsheetScreen index={index} factsheet={await getFactsheet(index)} levels={await publicLevels(index)} />;
}
