import { ANNOUNCEMENTS } from "@/lib/server/published/api/announcement-endpoints";

export const dynamic = "force-dynamic";

export const GET = ANNOUNCEMENTS.GET;
