import { LEVELS } from "@/lib/server/publishing/api/index-endpoints";

export const dynamic = "force-dynamic";

export const GET = LEVELS.GET;
