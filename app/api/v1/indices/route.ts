import { INDICES } from "@/lib/server/publishing/api/index-endpoints";

export const GET = INDICES.GET;
