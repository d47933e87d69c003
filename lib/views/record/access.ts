/** One time that somebody saw or exported a proposal before its release. */
export interface Access {
  id: number;
  userName: string;
  how: "viewed" | "exported";
  what: string;
  at: string;
}

export interface AccessSummary {
  userId: string | null;
  name: string;
  views: number;
  exports: number;
  first: string;
  last: string;
}

export interface AccessList {
  /** In the order in which they first saw it. */
  people: AccessSummary[];
  /** Newest first. */
  accesses: Access[];
}
