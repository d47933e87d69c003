import type { Metadata } from "next";
import { TodayScreen } from "@/components/desk/today/today-screen";
import { getToday } from "@/lib/server/desk/today/get-today";
import { recordTitles } from "@/lib/server/record/confidentiality/record-access";
import { committeePage } from "./committee-page";

export const metadata: Metadata = { title: "Today" };

export default committeePage(async (user) => {
  const today = await getToday(user);
  await recordTitles(user, [...today.mine, ...today.others, ...today.dates], "on Today");
  return <TodayScreen today={today} user={user} />;
});
