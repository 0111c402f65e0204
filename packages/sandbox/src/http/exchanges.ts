import { channel } from 'node:diagnostics_channel';
import type { Switches } from '../switches.js';
import type { LoggedRequest } from '../world.js';

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/** A REST call as the contract tests see it. */
export interface Exchange {
  request: LoggedRequest;
  /** Of the resource, decoded. An id in one of them may hold a slash. */
  segments: string[];
  switches: Switches;
  /** What the sandbox said in ICM's name, even if a fault then lost it. Missing where a fault or a recording spoke. */
  answer?: Answer;
}

const exchanges = channel('icm-elements:sandbox:exchange');

/** Tells whoever listens in this process. Usually nobody does, and then it costs nothing. */
export async function publishExchange(exchange: Omit<Exchange, 'answer'>, response?: Response): Promise<void> {
  if (!exchanges.hasSubscribers) return;
  const answer = response && {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.clone().text(),
  };
  exchanges.publish({ ...exchange, answer } satisfies Exchange);
}
