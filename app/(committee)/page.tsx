import type { Metadata } from "next";
import { TodayScreen } from "@/components/today/today-screen";
import { recordTitles } from "@/lib/server/confidential/record-access";
import { committeePage } from "./committee-page";
import { getToday } from "@/lib/server/today/get-today";

export const metadata: Metadata = { title: "Today" };

export default committeePage(async (user) => {
  const today = await getToday(user);
  await recordTitles(user, [...today.mine, ...today.others, ...today.dates], "on Today");
  return <TodayScreen today={today} user={user} />;
});
