import { QueryObserver, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import type { ProgressState } from "@/components/ui/progress";
import { getOutcome } from "@/components/ui/requests";
import type { Outcome } from "@/lib/core/problems";
import type { JobView } from "@/lib/views/market/data";

const POLL_MS = 200;

interface JobFollower {
  progress: ProgressState | null;
  setProgress: (progress: ProgressState | null) => void;
  /** Waits for a job that was just queued, and gives its outcome. */
  follow: <Result>(queued: Outcome<string>) => Promise<Outcome<Result>>;
}

export function useJob(): JobFollower {
  const client = useQueryClient();
  const [progress, setProgress] = useState<ProgressState | null>(null);

  function poll<Result>(id: string): Promise<Outcome<Result>> {
    const observer = new QueryObserver(client, {
      queryKey: ["job", id],
      queryFn: () => getOutcome<JobView<Result>>(`/api/jobs/${id}`),
      refetchInterval: POLL_MS,
      refetchIntervalInBackground: true,
    });
    return new Promise((resolve) => {
      const stop = observer.subscribe(({ data }) => {
        if (data?.ok) setProgress({ fraction: data.value.progress, activity: data.value.activity });
        const outcome = data?.ok ? data.value.outcome : data;
        if (!outcome) return;
        stop();
        resolve(outcome);
      });
    });
  }

  async function follow<Result>(queued: Outcome<string>): Promise<Outcome<Result>> {
    const outcome = queued.ok ? await poll<Result>(queued.value) : queued;
    setProgress(null);
    return outcome;
  }

  return { progress, setProgress, follow };
}
