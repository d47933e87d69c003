import type { ReactNode } from "react";
import { IndexStanding } from "@/components/publishing/site/index-standing";
import { MembersTable } from "@/components/publishing/site/members-table";
import { PublicIndexHeading } from "@/components/publishing/site/public-index-heading";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { publicMembers } from "@/lib/server/publishing/site/public-members";
import { indexOfPage, titled } from "../index-page";

export const generateMetadata = titled("members");

export default async function MembersPage(props: PageProps<"symbol">): Promise<ReactNode> {
  const index = await indexOfPage(props);
  return (
    <>
      <PublicIndexHeading index={index} lede={index.description} />
      <IndexStanding index={index} />
      <MembersTable symbol={index.symbol} date={index.latest.date} members={await publicMembers(index)} />
    </>
  );
}
