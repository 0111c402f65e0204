const current = globalThis.document?.currentScript as HTMLScriptElement | null;

/** The tag that holds the settings. An optimiser that merges scripts may leave them on another than the running one. */
export const scriptTag =
  current?.dataset.url || current?.dataset.channel
    ? current
    : (globalThis.document?.querySelector<HTMLScriptElement>('script[data-url][data-channel]') ?? current);

export const runningScript = current ?? scriptTag;
