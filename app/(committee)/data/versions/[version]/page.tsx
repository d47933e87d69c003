import type { Metadata } from "next";
import { BatchScreen } from "@/components/desk/pages/batch-screen";
import { getBatch } from "@/lib/server/desk/pages/get-batch";
import { committeePage } from "../../../committee-page";
import { withdrawBatchAction } from "../../actions";

export const metadata: Metadata = { title: "Data version" };

export default committeePage<"version">(async (user, { params }) => (
  <BatchScreen
    batch={await getBatch(user, Number((await params).version))}
    user={user}
    withdraw={withdrawBatchAction}
  />
));
