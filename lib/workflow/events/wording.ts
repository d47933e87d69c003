export interface OnIndex {
  indexSymbol: string;
}

export interface OnProposal extends OnIndex {
  proposalId: string;
  title: string;
}

/** How the audit log words each type of event. */
export type Wording<Event extends { type: string }> = {
  [Type in Event["type"]]: (event: Event & { type: Type }) => string;
};
