import { cache } from "react";
import { getToday } from "@/lib/server/today/get-today";

/** Once for each request, since both the menu and the page need it. */
export const loadToday = cache(getToday);
