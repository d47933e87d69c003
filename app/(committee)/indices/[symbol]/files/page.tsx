import { committeePage } from "@/app/(committee)/committee-page";
import { FilesScreen } from "@/components/exports/files-screen";
import { getIndexFiles } from "@/lib/server/exports/index-files";
import { queryOf } from "@/lib/server/web/page-props";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Files");

export default committeePage<"symbol">(async (user, props) => {
  const date = (await queryOf(props)).get("date") || undefined;
  return <FilesScreen view={await getIndexFiles(user, (await props.params).symbol, date)} />;
});
