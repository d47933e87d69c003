import type { Metadata } from "next";
import { DeskScreen } from "@/components/desk/pages/desk-screen";
import { getDesk } from "@/lib/server/desk/pages/get-desk";
import { queryOf } from "@/lib/server/host/web/page-props";
import { getArchive } from "@/lib/server/publishing/site/get-archive";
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
