import { ANNOUNCEMENTS } from "@/lib/server/publishing/api/announcement-endpoints";

export const GET = ANNOUNCEMENTS.GET;
