import { ANNOUNCEMENT } from "@/lib/server/publishing/api/announcement-endpoints";

export const GET = ANNOUNCEMENT.GET;
