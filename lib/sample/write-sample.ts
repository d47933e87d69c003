import { markAsSample } from "@/lib/server/host/workspace/mark-as-sample";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { playAnnouncementsStory } from "./announcements/play-story";
import { playClosesStory } from "./closes/play-story";
import { createCommittee } from "./committee";
import { HGX_MARKET } from "./hgx/companies";
import { playHgxStory } from "./hgx/play-story";
import { marketFiles } from "./market/market-files";
import { defectiveFiles } from "./quality/defective-files";
import { playGovernanceStory, playRuleChange } from "./rules/play-story";
import { wideMarket } from "./wide/companies";
import { launchSelectingIndices, playFamilyStory } from "./wide/play-story";
import { playYearStory } from "./year/play-story";

/** Fills the open, empty workspace with an invented market and a committee in mid-story. */
export async function writeSample(report: (step: string) => void): Promise<void> {
  await markAsSample();
  report("Writing the sample: its accounts");
  const committee = await createCommittee();
  report("Writing the sample: an invented market");
  await importFiles(committee.analyst, [...marketFiles([...HGX_MARKET, ...wideMarket()]), ...defectiveFiles()]);
  report("Writing the sample: eight months of HGX");
  await playHgxStory(committee);
  report("Writing the sample: the other 42 indices, and a family reconstitution");
  await launchSelectingIndices(committee);
  await playRuleChange(committee);
  // Imports come before the family, or the first page would have to check its 40 reconstitutions again.
  await playClosesStory(committee);
  await playFamilyStory(committee);
  report("Writing the sample: two meetings, and a postponement");
  await playYearStory(committee);
  report("Writing the sample: a consultation, and an index that ceases");
  await playGovernanceStory(committee);
  report("Writing the sample: the public site");
  await playAnnouncementsStory(committee);
}
