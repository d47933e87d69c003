import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { withdrawBatchAction } from "@/app/(committee)/data/actions";
import { BatchScreen } from "@/components/desk/pages/batch-screen";
import { getBatch } from "@/lib/server/desk/pages/get-batch";

export const metadata: Metadata = { title: "Data version" };

export default committeePage<"version">(async (user, { params }) => (
  <BatchScreen batch={await getBatch(user, Number(params.version))} user={user} withdraw={withdrawBatchAction} />
));
