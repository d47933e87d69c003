import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { CloseBoardScreen } from "@/components/closes/close-board-screen";
import { getCloseBoard } from "@/lib/server/closes/get-close-board";
import { CLOSE_ACTIONS } from "./close-actions";

export const metadata: Metadata = { title: "Daily close" };

export default committeePage(async (user) => (
  <CloseBoardScreen board={await getCloseBoard(user)} user={user} actions={CLOSE_ACTIONS} />
));
