import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Archive } from "@/components/record/announcements/archive";
import { PageHeading } from "@/components/ui/page-heading";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { getArchive } from "@/lib/server/publishing/site/get-archive";

export const metadata: Metadata = {
  title: "Announcements",
  alternates: { types: { "application/atom+xml": "/announcements/feed.xml" } },
};

export default async function AnnouncementsPage(props: PageProps): Promise<ReactNode> {
  return (
    <>
      <PageHeading
        title="Index announcements"
        lede="Every announcement that the committee has released. None is ever edited or taken down."
      />
      <Archive archive={await getArchive(await queryOf(props))} path="/announcements" />
    </>
  );
}
