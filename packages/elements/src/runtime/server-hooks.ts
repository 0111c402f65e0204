import { pagePart } from './runtime.js';

/** What `@icm-elements/server` does in place of the browser. */
export interface ServerHooks {
  /** Takes what the console would be told. */
  log?: (message: string) => void;
  pageUrl?: string;
  /** The page's own elements with this tag, in its order, with their ids. */
  elementsNamed?: (tag: string) => Element[];
  richText?: (html: string, icmUrl: string) => unknown;
}

export const serverHooks = (): ServerHooks => pagePart('server hooks', () => ({}));
