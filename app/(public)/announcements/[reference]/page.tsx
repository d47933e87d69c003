import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { AnnouncementScreen } from "@/components/announcements/announcement-screen";
import { FamilyAnnouncementScreen } from "@/components/announcements/family-announcement-screen";
import { findPublished } from "@/lib/server/published/find-published";
import { publicSymbols } from "@/lib/server/published/public-indices";
import type { PageProps } from "@/lib/server/web/page-props";

const find = cache(findPublished);

export async function generateMetadata({ params }: PageProps<"reference">): Promise<Metadata> {
  const announcement = await find((await params).reference);
  return { title: announcement ? `${announcement.reference}: ${announcement.notice.title}` : "No such notice" };
}

export default async function AnnouncementPage({ params }: PageProps<"reference">): Promise<ReactNode> {
  const announcement = (await find((await params).reference)) ?? notFound();
  if ("parts" in announcement) return <FamilyAnnouncementScreen announcement={announcement} />;
  const isPublic = (await publicSymbols()).includes(announcement.notice.index.symbol);
  return <AnnouncementScreen announcement={announcement} isPublic={isPublic} />;
}
