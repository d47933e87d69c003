import type { Defer } from "@/components/record/indices/defer-dialog";
import type { Action } from "@/components/ui/requests";
import type { Hold } from "@/lib/views/record/published-levels";

export interface Acceptance {
  fingerprint: string;
  reason: string;
}

interface CloseRequest {
  through: string;
  acceptDefaults?: boolean;
  accept?: Acceptance;
}

export interface CloseActions {
  startClose: Action<CloseRequest & { indexSymbol: string }, string>;
  startCloseAll: Action<CloseRequest, string>;
  setAutoClose: Action<{ symbols: string[]; on: boolean }>;
  confirmCount: Action<{ indexSymbol: string; securityId: string; after: string; reason: string }>;
  hold: Action<{ indexSymbol: string; kind: Hold["kind"]; reason: string }>;
  defer: Defer;
  resume: Action<string>;
}
