import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AnnouncementScreen } from "@/components/announcements/announcement-screen";
import { findAnnouncement } from "@/lib/server/published/announcements";
import type { PageProps } from "@/lib/server/web/page-props";

export async function generateMetadata({ params }: PageProps<"reference">): Promise<Metadata> {
  const announcement = await findAnnouncement((await params).reference);
  return { title: announcement ? `${announcement.reference}: ${announcement.notice.title}` : "No such notice" };
}

export default async function AnnouncementPage({ params }: PageProps<"reference">): Promise<ReactNode> {
  return <AnnouncementScreen announcement={(await findAnnouncement((await params).reference)) ?? notFound()} />;
}
