import { CONSTITUENTS } from "@/lib/server/publishing/api/index-endpoints";

export const GET = CONSTITUENTS.GET;
