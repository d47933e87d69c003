import type { ReactNode } from "react";
import { PublicIndexHeading } from "@/components/publishing/site/public-index-heading";
import { Archive } from "@/components/record/announcements/archive";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { getArchive } from "@/lib/server/publishing/site/get-archive";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { indexOfPage, titled } from "../index-page";

export const generateMetadata = titled("announcements");

export default async function IndexAnnouncementsPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const index = await indexOfPage(props);
  const { symbol, description } = index;
  return (
    <>
      <PublicIndexHeading index={index} lede={description} />
      <Archive
        archive={await getArchive(await queryOf(props), symbol)}
        path={publicAddress.notices(symbol)}
        index={symbol}
      />
    </>
  );
}
