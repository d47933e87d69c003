import { committeePage } from "@/app/(committee)/committee-page";
import { FilesScreen } from "@/components/publishing/exports/files-screen";
import { queryOf } from "@/lib/server/host/web/page-props";
import { getIndexFiles } from "@/lib/server/publishing/exports/index-files";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Files");

export default committeePage<"symbol">(async (user, props) => {
  const date = (await queryOf(props)).get("date") || undefined;
  return <FilesScreen view={await getIndexFiles(user, (await props.params).symbol, date)} />;
});
