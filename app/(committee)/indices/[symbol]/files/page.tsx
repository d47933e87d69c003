import { committeePage } from "@/app/(committee)/committee-page";
import { FilesScreen } from "@/components/publishing/exports/files-screen";
import { getIndexFiles } from "@/lib/server/publishing/exports/index-files";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Files");

export default committeePage<"symbol">(async (user, { params, query }) => {
  const date = query.get("date") || undefined;
  return <FilesScreen view={await getIndexFiles(user, params.symbol, date)} />;
});
