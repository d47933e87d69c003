import { committeePage } from "@/app/(committee)/committee-page";
import { RulebookScreen } from "@/components/desk/indices/rulebook-screen";
import { getRulebook } from "@/lib/server/desk/pages/get-rulebook";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Rules");

export default committeePage<"symbol">(async (user, { params, query }) => {
  const edition = query.get("edition") ?? undefined;
  return <RulebookScreen view={await getRulebook(user, params.symbol, edition)} />;
});
