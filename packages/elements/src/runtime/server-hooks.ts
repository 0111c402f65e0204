/** What `@icm-elements/server` does in place of the browser. */
export const serverHooks: {
  /** Takes what the console would be told. */
  log?: (message: string) => void;
  richText?: (html: string, icmUrl: string) => unknown;
} = {};
