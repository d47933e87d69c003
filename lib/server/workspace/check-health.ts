import { getWorkspace } from "./get-workspace";

export async function isHealthy(): Promise<boolean> {
  return getWorkspace().then(
    () => true,
    () => false,
  );
}
