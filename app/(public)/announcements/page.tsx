import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AnnouncementsTable } from "@/components/announcements/announcements-table";
import { PageHeading } from "@/components/ui/page-heading";
import { listPublished } from "@/lib/server/published/list-published";

export const metadata: Metadata = {
  title: "Announcements",
  alternates: { types: { "application/atom+xml": "/announcements/feed.xml" } },
};

export default async function AnnouncementsPage(): Promise<ReactNode> {
  return (
    <>
      <PageHeading title="Index announcements" lede="Changes of members and weights, as the committee approved them." />
      <AnnouncementsTable announcements={await listPublished()} />
    </>
  );
}
