import { LEVELS } from "@/lib/server/published/api/index-endpoints";

export const dynamic = "force-dynamic";

export const GET = LEVELS.GET;
