import { FACTSHEET } from "@/lib/server/published/api/index-endpoints";

export const dynamic = "force-dynamic";

export const GET = FACTSHEET.GET;
