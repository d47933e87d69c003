import type { Metadata } from "next";
import { CloseBoardScreen } from "@/components/calculation/closes/close-board-screen";
import { getCloseBoard } from "@/lib/server/calculation/closes/get-close-board";
import { committeePage } from "../committee-page";
import { CLOSE_ACTIONS } from "./close-actions";

export const metadata: Metadata = { title: "Daily close" };

export default committeePage(async (user) => (
  <CloseBoardScreen board={await getCloseBoard(user)} user={user} actions={CLOSE_ACTIONS} />
));
