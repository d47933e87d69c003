import { committeePage } from "@/app/(committee)/committee-page";
import { RulebookScreen } from "@/components/desk/indices/rulebook-screen";
import { getRulebook } from "@/lib/server/desk/pages/get-rulebook";
import { queryOf } from "@/lib/server/host/web/page-props";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Rules");

export default committeePage<"symbol">(async (user, props) => {
  const edition = (await queryOf(props)).get("edition") ?? undefined;
  return <RulebookScreen view={await getRulebook(user, (await props.params).symbol, edition)} />;
});
