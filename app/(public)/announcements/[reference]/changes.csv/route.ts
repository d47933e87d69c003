import { noticeFileRoute } from "@/lib/server/published/notice-files";

export const GET = noticeFileRoute("changes");
