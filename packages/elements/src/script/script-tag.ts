import { configure } from '../page/page-providers.js';

const current = document.currentScript as HTMLScriptElement | null;

/** The tag that holds the settings. An optimiser that merges scripts may leave them on another than the running one. */
export const scriptTag =
  current?.dataset.url || current?.dataset.channel
    ? current
    : (document.querySelector<HTMLScriptElement>('script[data-url][data-channel]') ?? current);

export const runningScript = current ?? scriptTag;

configure({ ...scriptTag?.dataset });
