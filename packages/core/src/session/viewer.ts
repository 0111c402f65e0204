import type { IcmRequest } from '../http/request.js';

/** A signed-in customer, as far as the catalogue needs to know. */
export interface Viewer {
  customerNo: string;
  isBusiness: boolean;
  pgid?: string;
  /** Sends a request with the customer's token. It fails once someone else has signed in, or nobody is. */
  send<Body>(request: IcmRequest): Promise<Body>;
}

/** Resolves to nothing if the visitor turns out to be anonymous. */
export type FindViewer = () => Promise<Viewer | undefined>;
