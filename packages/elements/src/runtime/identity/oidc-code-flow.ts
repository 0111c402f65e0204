import { IcmError, type Settings } from '@icm-elements/core';
import * as oauth from 'oauth4webapi';

/** What must outlive the trip to the provider. */
export interface CodeFlow {
  state: string;
  nonce: string;
  verifier: string;
  redirectUri: string;
  returnTo: string;
}

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;

/** Plain http is for a provider on the developer's own machine. */
const optionsFor = ({
  oidcAuthority,
  timeout,
}: Settings): oauth.DiscoveryRequestOptions & oauth.TokenEndpointRequestOptions => ({
  [oauth.allowInsecureRequests]: LOOPBACK.test(new URL(oidcAuthority!).hostname),
  signal: AbortSignal.timeout(timeout),
});

async function discover(settings: Settings): Promise<oauth.AuthorizationServer> {
  const issuer = new URL(settings.oidcAuthority!);
  return oauth.processDiscoveryResponse(issuer, await oauth.discoveryRequest(issuer, optionsFor(settings)));
}

/** The library's errors hold the provider's answer, tokens and all, so only their words are passed on. */
function explain({ oidcAuthority }: Settings, thrown: unknown): IcmError {
  const { message, error } = thrown as { message: string; error?: string };
  return new IcmError(
    'sign-in-failed',
    `Signing in at ${oidcAuthority} failed (${error ?? message}). Check the oidc settings, and the client's redirect URIs and CORS origins.`,
  );
}

export async function beginCodeFlow(settings: Settings, asksAnew: boolean): Promise<{ url: URL; begun: CodeFlow }> {
  try {
    const url = new URL((await discover(settings)).authorization_endpoint!);
    if (!url.protocol.startsWith('http')) throw new Error('its authorization endpoint is no web address');
    const begun: CodeFlow = {
      state: oauth.generateRandomState(),
      nonce: oauth.generateRandomNonce(),
      verifier: oauth.generateRandomCodeVerifier(),
      redirectUri: new URL(settings.oidcRedirectUri ?? location.pathname, location.href).href,
      returnTo: location.href,
    };
    const query = {
      response_type: 'code',
      client_id: settings.oidcClientId!,
      redirect_uri: begun.redirectUri,
      scope: settings.oidcScope ?? 'openid profile email',
      state: begun.state,
      nonce: begun.nonce,
      code_challenge: await oauth.calculatePKCECodeChallenge(begun.verifier),
      code_challenge_method: 'S256',
      ...(asksAnew && { prompt: 'login' }),
    };
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    return { url, begun };
  } catch (error) {
    throw explain(settings, error);
  }
}

/** Resolves to the ID token. */
export async function finishCodeFlow(
  settings: Settings,
  begun: CodeFlow,
  parameters: URLSearchParams,
): Promise<string> {
  try {
    const server = await discover(settings);
    // The device's clock may be anywhere. The nonce shows that the token is new, and ICM checks its times.
    const client = { client_id: settings.oidcClientId!, [oauth.clockTolerance]: Number.MAX_SAFE_INTEGER };
    const callback = oauth.validateAuthResponse(server, client, parameters, begun.state);
    const response = await oauth.authorizationCodeGrantRequest(
      server,
      client,
      oauth.None(),
      callback,
      begun.redirectUri,
      begun.verifier,
      optionsFor(settings),
    );
    const tokens = await oauth.processAuthorizationCodeResponse(server, client, response, {
      expectedNonce: begun.nonce,
      requireIdToken: true,
    });
    return tokens.id_token!;
  } catch (error) {
    throw explain(settings, error);
  }
}
