import { markAsSample } from "@/lib/server/workspace/mark-as-sample";

export async function writeSample(report: (step: string) => void): Promise<void> {
  await markAsSample();
  report("Writing the sample");
}
