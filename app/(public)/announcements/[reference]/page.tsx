import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { AnnouncementScreen } from "@/components/record/announcements/announcement-screen";
import { FamilyAnnouncementScreen } from "@/components/record/announcements/family-announcement-screen";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { findPublished } from "@/lib/server/record/published/find-published";
import { publicSymbols } from "@/lib/server/record/published/public-indices";

const find = cache(findPublished);

export async function generateMetadata({ params }: PageProps<"reference">): Promise<Metadata> {
  const announcement = await find((await params).reference);
  return { title: announcement ? `${announcement.reference}: ${announcement.notice.title}` : "No such announcement" };
}

export default async function AnnouncementPage({ params }: PageProps<"reference">): Promise<ReactNode> {
  const announcement = (await find((await params).reference)) ?? notFound();
  if ("parts" in announcement) return <FamilyAnnouncementScreen announcement={announcement} />;
  const isPublic = (await publicSymbols()).includes(announcement.notice.index.symbol);
  return <AnnouncementScreen announcement={announcement} isPublic={isPublic} />;
}
