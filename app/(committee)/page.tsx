import type { Metadata } from "next";
import { TodayScreen } from "@/components/today/today-screen";
import { committeePage } from "./committee-page";
import { loadToday } from "./load-today";

export const metadata: Metadata = { title: "Today" };

export default committeePage(async (user) => <TodayScreen today={await loadToday(user)} user={user} />);
