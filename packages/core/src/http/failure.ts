import { IcmError } from '../errors.js';
import { type Envelope, type Feedback, messagesOf, parseFeedback } from './feedback.js';
import type { Settings } from '../settings.js';
import type { IcmRequest } from './request.js';

const INVALID_TOKEN_TEXT = /AuthenticationToken|Unable to decode token/;

interface BadAnswer {
  response: Response;
  text: string;
  /** Its header says so, whatever its status. */
  rejectsToken: boolean;
}

/** Why an answer is of no use. */
export function failureOf(answer: BadAnswer, settings: Settings, request: IcmRequest): IcmError {
  const { url, serverGroup, channel, application } = settings;
  if (answer.response.ok && !answer.rejectsToken)
    return new IcmError('bad-answer', `${url} did not answer with JSON. Check that the url setting points at ICM.`);
  const cause = readFailure(answer, url, request);
  if (request.api !== 'configuration' || cause.transient) return cause;
  return new IcmError(
    'unknown-shop',
    `${url} serves no shop at ${serverGroup}/${channel}/${application} (status ${cause.status}). ` +
      'Check the url, channel and application settings.',
    { cause, status: cause.status },
  );
}

/** Reads each of ICM's error shapes. */
function readFailure(
  { response: { status, headers }, text, rejectsToken }: BadAnswer,
  origin: string,
  request: IcmRequest,
): IcmError {
  const isAboutToken = INVALID_TOKEN_TEXT.test(text);
  text = withoutSecrets(text, request);
  const inBody = feedbackInBody(text);
  if (rejectsToken || (!inBody.length && isAboutToken)) {
    return new IcmError('invalid-token', 'ICM no longer accepts the token.', { status });
  }
  const feedback = inBody.length ? inBody : feedbackInHeaders(headers);
  const details = { status, feedback };
  if (status === 503) {
    return new IcmError('maintenance', `ICM at ${origin} is down for maintenance (503). Try again later.`, details);
  }
  if (status >= 500 || status === 429 || status === 408) {
    return new IcmError('server-error', `ICM at ${origin} failed with status ${status}. Check its logs.`, details);
  }
  // An HTML error page says nothing that fits on a line.
  const said = messagesOf(feedback).join(' ') || feedback[0]?.code || (/^\s*</.test(text) ? '' : text);
  const reason = said.replace(/\s+/g, ' ').slice(0, 200);
  return new IcmError('refused', `ICM refused ${request.path[0]} with status ${status}. ${reason}`.trim(), details);
}

function feedbackInBody(text: string): Feedback[] {
  try {
    const { errors, messages } = JSON.parse(text) as Envelope<unknown>;
    return parseFeedback(errors ?? messages);
  } catch {
    return [];
  }
}

function feedbackInHeaders(headers: Headers): Feedback[] {
  const code = headers.get('error-key') ?? headers.get('error-type');
  const fields = ['missing', 'invalid'].map((kind) => headers.get(`error-${kind}-attributes`)).join();
  return code ? [{ code, paths: fields.match(/[^\s,]+/g) ?? [], causes: [] }] : [];
}

/** Errors reach events and logs, and a server may echo what it was sent. */
function withoutSecrets(text: string, { token, body, secrets = [] }: IcmRequest): string {
  const fromForm = body instanceof URLSearchParams ? [body.get('refresh_token'), body.get('password')] : [];
  // A very short one would turn up by chance, and garble the message.
  const hidden = [token, ...secrets, ...fromForm].filter((secret): secret is string => (secret?.length ?? 0) > 5);
  return hidden.reduce((rest, secret) => rest.replaceAll(secret, '[token]'), text);
}
