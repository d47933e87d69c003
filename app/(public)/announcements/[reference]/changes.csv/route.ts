import { noticeFileRoute } from "@/lib/server/publishing/site/notice-files";

export const GET = noticeFileRoute("changes");
