import type { ReactNode } from "react";
import { LevelsScreen } from "@/components/publishing/site/levels-screen";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { publicLevels } from "@/lib/server/publishing/site/get-public-index";
import { listPublished } from "@/lib/server/record/published/list-published";
import { indexOfPage, titled } from "./index-page";

export const generateMetadata = titled("levels");

export default async function LevelsPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const index = await indexOfPage(props);
  const query = await queryOf(props);
  return (
    <LevelsScreen
      index={index}
      levels={await publicLevels(index)}
      notices={await listPublished({ index: index.symbol })}
      range={query.get("range")}
      to={query.get("to")}
    />
  );
}
