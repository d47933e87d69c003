"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { ActButton } from "@/components/ui/form";
import { Progress } from "@/components/ui/progress";
import { getOutcome, type Action } from "@/components/ui/requests";
import type { JobView } from "@/lib/views/market/data";

const POLL_MS = 300;

export function BacktestProgress({ id, cancel }: { id: string; cancel: Action<string> | null }): ReactNode {
  const router = useRouter();
  const { data } = useQuery({
    queryKey: ["job", id],
    queryFn: () => getOutcome<JobView<unknown>>(`/api/jobs/${id}`),
    refetchInterval: POLL_MS,
  });
  const job = data?.ok ? data.value : null;
  const ended = Boolean(job?.outcome);
  useEffect(() => {
    if (ended) router.refresh();
  }, [ended, router]);
  return (
    <Panel
      title="Running"
      note="You can leave this page. The result stays at this address."
      actions={cancel && !ended && <ActButton act={() => cancel(id)}>Cancel the backtest</ActButton>}
    >
      <Progress
        state={{
          fraction: job?.progress ?? 0,
          activity: ended ? "Drawing the result" : (job?.activity ?? "Waiting to start"),
        }}
      />
      {data && !data.ok && <p className="near">△ {data.refusal.message}</p>}
    </Panel>
  );
}
