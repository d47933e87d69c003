import { announcementFileRoute } from "@/lib/server/publishing/site/announcement-files";

export const GET = announcementFileRoute("tables");
