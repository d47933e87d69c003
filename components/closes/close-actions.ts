import type { Hold } from "@/lib/views/published-levels";
import type { StartClose } from "../indices/close-dialog";
import type { Action } from "../ui/requests";

export interface Acceptance {
  fingerprint: string;
  reason: string;
}

export interface CloseActions {
  startClose: StartClose;
  startCloseAll: Action<{ through: string; acceptDefaults?: boolean; accept?: Acceptance }, string>;
  setAutoClose: Action<{ symbols: string[]; on: boolean }>;
  confirmCount: Action<{ indexSymbol: string; securityId: string; after: string; reason: string }>;
  hold: Action<{ indexSymbol: string; kind: Hold["kind"]; reason: string }>;
  resume: Action<string>;
}
