import { FACTSHEET } from "@/lib/server/publishing/api/index-endpoints";

export const GET = FACTSHEET.GET;
