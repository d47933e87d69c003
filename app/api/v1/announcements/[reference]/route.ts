import { ANNOUNCEMENT } from "@/lib/server/publishing/api/announcement-endpoints";

export const dynamic = "force-dynamic";

export const GET = ANNOUNCEMENT.GET;
