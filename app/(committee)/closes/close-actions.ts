import type { CloseActions } from "@/components/calculation/closes/close-actions";
import { deferAction, startCloseAction } from "../indices/actions";
import {
  confirmCountAction,
  holdPublicationAction,
  resumePublicationAction,
  setAutoCloseAction,
  startCloseAllAction,
} from "./actions";

export const CLOSE_ACTIONS: CloseActions = {
  startClose: startCloseAction,
  startCloseAll: startCloseAllAction,
  setAutoClose: setAutoCloseAction,
  confirmCount: confirmCountAction,
  hold: holdPublicationAction,
  defer: deferAction,
  resume: resumePublicationAction,
};
