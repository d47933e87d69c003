import type { ReactNode } from "react";
import { ConstituentsTable } from "@/components/publishing/site/constituents-table";
import { PublicIndexHeading } from "@/components/publishing/site/public-index-heading";
import { PublicationWarnings } from "@/components/publishing/site/publication-warnings";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { showing } from "@/lib/server/market/versions/shown-version";
import { publicConstituents } from "@/lib/server/publishing/site/public-constituents";
import { indexOfPage, titled } from "../index-page";

export const generateMetadata = titled("constituents");

export default async function ConstituentsPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const index = await indexOfPage(props);
  return (
    <>
      <PublicIndexHeading index={index} lede={index.description} />
      <PublicationWarnings index={index} />
      <ConstituentsTable
        symbol={index.symbol}
        date={index.latest.date}
        members={await showing(() => publicConstituents(index))}
      />
    </>
  );
}
