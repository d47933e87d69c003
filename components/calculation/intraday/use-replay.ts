import { useJob } from "@/components/platform/use-job";
import type { ProgressState } from "@/components/ui/progress";
import { reaching, type Action } from "@/components/ui/requests";
import type { Outcome, Problem } from "@/lib/core/problems";
import type { ReplayInput } from "@/lib/views/calculation/intraday";
import { CANCELLED } from "@/lib/views/platform/jobs";

export interface ReplayActions {
  start: Action<ReplayInput, string>;
  stop: () => Promise<Outcome<void>>;
}

interface ReplayRunner {
  progress: ProgressState | null;
  setProgress: (progress: ProgressState | null) => void;
  /** Follows the replay to its end, and gives the file's warnings. One that somebody stops has not failed. */
  replay: (input: ReplayInput) => Promise<Outcome<Problem[]>>;
}

export function useReplay(actions: ReplayActions): ReplayRunner {
  const { progress, setProgress, follow } = useJob();
  const replay = async (input: ReplayInput): Promise<Outcome<Problem[]>> => {
    const outcome = await follow<{ warnings: Problem[] }>(await reaching(actions.start(input)));
    if (outcome.ok) return { ok: true, value: outcome.value.warnings };
    return outcome.refusal.message === CANCELLED ? { ok: true, value: [] } : outcome;
  };
  return { progress, setProgress, replay };
}
