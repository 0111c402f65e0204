interface Feature {
  /** What the help and the console's line call it. */
  subject: string;
  /** Where the lazy imports that bring it lead. */
  home: RegExp;
  isDefault?: boolean;
}

/** What a page may use that is no element. A default is what content or a toggle can bring up without a developer. */
export const FEATURES: Record<string, Feature> = {
  'take-over': { subject: 'the take-over of server-rendered HTML', home: /\/base\/take-over\//, isDefault: true },
  placeholders: { subject: 'data-icm placeholders', home: /\/entries\/data-icm\//, isDefault: true },
  tracking: { subject: 'tracking', home: /\/runtime\/features\/[^/]*tracking/, isDefault: true },
  oidc: { subject: 'the identity provider oidc', home: /\/runtime\/identity\/oidc/ },
  punchout: { subject: 'the identity provider punchout', home: /\/runtime\/identity\/punchout/ },
  maps: { subject: "the store locator's map", home: /node_modules\/leaflet\// },
  debug: { subject: 'the panel of ?icm-debug', home: /\/entries\/debug\// },
};

export const DEFAULT_FEATURES = Object.keys(FEATURES).filter((name) => FEATURES[name]!.isDefault);

export const featureAt = (id: string): string | undefined =>
  Object.keys(FEATURES).find((name) => FEATURES[name]!.home.test(id));
