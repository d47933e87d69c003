import { CLOSE_ACTIONS } from "@/app/(committee)/closes/close-actions";
import { committeePage } from "@/app/(committee)/committee-page";
import { CloseDeskScreen } from "@/components/calculation/closes/close-desk-screen";
import { getCloseDesk } from "@/lib/server/calculation/closes/get-close-desk";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Close");

export default committeePage<"symbol">(async (user, { params }) => (
  <CloseDeskScreen desk={await getCloseDesk(user, params.symbol)} user={user} actions={CLOSE_ACTIONS} />
));
