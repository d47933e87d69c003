import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";

export async function isHealthy(): Promise<boolean> {
  return getWorkspace().then(
    () => true,
    () => false,
  );
}
