import { CONSTITUENTS } from "@/lib/server/publishing/api/index-endpoints";

export const dynamic = "force-dynamic";

export const GET = CONSTITUENTS.GET;
