import type { Metadata } from "next";
import { DeskScreen } from "@/components/desk/pages/desk-screen";
import { getDesk } from "@/lib/server/desk/pages/get-desk";
import { getArchive } from "@/lib/server/publishing/site/get-archive";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { publishRoutineAction } from "./actions";

export const metadata: Metadata = { title: "Announcements" };

export default committeePage(async (user, { query }) => (
  <DeskScreen
    desk={can(user, "read-pending") ? await getDesk(user) : null}
    archive={await getArchive(query)}
    user={user}
    publish={publishRoutineAction}
  />
));
