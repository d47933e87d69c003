import type { Metadata } from "next";
import { DeskScreen } from "@/components/notices/desk-screen";
import { getDesk } from "@/lib/server/notices/get-desk";
import { getArchive } from "@/lib/server/published/get-archive";
import { queryOf } from "@/lib/server/web/page-props";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { publishRoutineAction } from "./actions";

export const metadata: Metadata = { title: "Announcements" };

export default committeePage(async (user, props) => (
  <DeskScreen
    desk={can(user, "read-pending") ? await getDesk(user) : null}
    archive={await getArchive(await queryOf(props))}
    user={user}
    publish={publishRoutineAction}
  />
));
