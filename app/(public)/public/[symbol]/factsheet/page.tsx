import type { ReactNode } from "react";
import { FactsheetScreen } from "@/components/publishing/site/factsheet-screen";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { showing } from "@/lib/server/market/versions/shown-version";
import { getFactsheet } from "@/lib/server/publishing/site/get-factsheet";
import { publicLevels } from "@/lib/server/publishing/site/get-public-index";
import { indexOfPage, titled } from "../index-page";

export const generateMetadata = titled("factsheet");

export default async function FactsheetPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const index = await indexOfPage(props);
  return (
    <FactsheetScreen
      index={index}
      factsheet={await showing(() => getFactsheet(index))}
      levels={await publicLevels(index)}
    />
  );
}
