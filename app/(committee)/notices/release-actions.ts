import { cancelReleaseAction, releaseAction } from "./actions";

export const RELEASE_ACTIONS = { release: releaseAction, cancel: cancelReleaseAction };
