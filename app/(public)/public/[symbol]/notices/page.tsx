import type { ReactNode } from "react";
import { Archive } from "@/components/announcements/archive";
import { PublicIndexHeading } from "@/components/public/public-index-heading";
import { getArchive } from "@/lib/server/published/get-archive";
import { queryOf, type PageProps } from "@/lib/server/web/page-props";
import { publicAddress } from "@/lib/views/public-addresses";
import { indexOfPage, titled } from "../index-page";

export const generateMetadata = titled("notices");

export default async function NoticesPage(props: PageProps<"symbol">): Promise<ReactNode> {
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
