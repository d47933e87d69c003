import { getWorkspace } from "@/lib/server/platform/get-workspace";

export async function isHealthy(): Promise<boolean> {
  return getWorkspace().then(
    () => true,
    () => false,
  );
}
