import type { ReactNode } from "react";
import { IndexStanding } from "@/components/public/index-standing";
import { MembersTable } from "@/components/public/members-table";
import { PublicIndexHeading } from "@/components/public/public-index-heading";
import { publicMembers } from "@/lib/server/published/public-members";
import type { PageProps } from "@/lib/server/web/page-props";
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
