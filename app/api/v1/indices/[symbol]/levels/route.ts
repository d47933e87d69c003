import { LEVELS } from "@/lib/server/publishing/api/index-endpoints";

export const GET = LEVELS.GET;
