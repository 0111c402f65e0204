import type { Context } from 'hono';
import { type Customer, findByLogin } from '../customers.js';
import { bodyOf, type Call, routes } from './call.js';
import { forCustomer } from './customers.js';
import { badRequest, plain, refusal } from './replies.js';

type Fields = Partial<Record<string, string>>;
type CallContext = Context<{ Bindings: Call }>;

export const PASSWORD_RULE = /^(?=.*\d)(?=.*[a-z])\S{7,}$/i;
const RESET = 'customer.credentials.passwordreset';
/** Of every customer, where the shop asks a security question. */
const SECURITY_ANSWER = 'coffee';

function checkPresent(prefix: string, body: Fields, names: string[]): Response | undefined {
  const missing = names.filter((name) => !body[name]);
  return missing.length ? badRequest(`${prefix}.missing_fields.error`, 'missing', missing) : undefined;
}

export function passesCaptcha({ switches: { captcha } }: Call, request: Context['req']): boolean {
  const proof =
    captcha === 'v3' ? /^CAPTCHA recaptcha_token=valid action=\w+$/ : /^CAPTCHA g-recaptcha-response=valid \w+=\w+$/;
  const authorization = request.header('authorization') ?? '';
  const given = authorization.startsWith('Bearer ') ? request.header('x-captcha-token') : authorization;
  return captcha === 'off' || proof.test(given ?? '');
}

function remind({ env: call, req }: CallContext): Response {
  const { securityQuestion, mailLinks } = call.switches;
  const body = bodyOf<Fields>(call) ?? {};
  if (!passesCaptcha(call, req)) return plain(401, 'Unauthorized');
  const missing = checkPresent(
    RESET,
    body,
    securityQuestion ? ['email', 'firstName', 'lastName', 'answer'] : ['email'],
  );
  if (missing) return missing;
  const customer = call.customers.get(body.email!);
  if (!customer || (securityQuestion && body.answer !== SECURITY_ANSWER))
    return badRequest(`${RESET}.invalid_fields.error`, 'invalid', ['email']);
  call.accounts.mailPasswordLink(customer.login, mailLinks || (req.header('origin') ?? ''));
  return new Response(null, { status: 200 });
}

function setPassword({ env: call }: CallContext): Response {
  const body = bodyOf<Fields>(call) ?? {};
  const missing = checkPresent(RESET, body, ['userID', 'secureCode', 'password']);
  const link = call.accounts.passwordLinks.get(body.userID ?? '');
  if (missing) return missing;
  if (!link || link.hash !== body.secureCode) return badRequest(`${RESET}.invalid_fields.error`);
  if (link.isUsed) return plain(403, 'Forbidden');
  const customer = call.customers.get(link.login)!;
  if (body.password === customer.password) return badRequest(`${RESET}.invalid_password.error.PasswordRecentlyUsed`);
  if (!PASSWORD_RULE.test(body.password!))
    return badRequest(`${RESET}.invalid_password.error.PasswordExpressionViolation`);
  [customer.password, link.isUsed] = [body.password!, true];
  return new Response(null, { status: 204 });
}

function changeCredential(customer: Customer, call: Call, request: Context['req']): Response {
  if (request.path.startsWith('/customers') !== Boolean(customer.companyName)) return plain(404, 'Not Found');
  const body = bodyOf<Fields>(call) ?? {};
  const isLogin = request.param('name') === 'login';
  const missing = checkPresent('customer.credentials', body, isLogin ? ['login'] : ['password', 'currentPassword']);
  if (missing) return missing;
  const verdicts = isLogin
    ? { login: (findByLogin(call.customers, body.login!) ?? customer) === customer && !/\s/.test(body.login!) }
    : { currentPassword: body.currentPassword === customer.password, password: PASSWORD_RULE.test(body.password!) };
  const invalid = Object.entries(verdicts).flatMap(([name, isValid]) => (isValid ? [] : name));
  if (invalid.length) return badRequest('customer.credentials.invalid_fields.error', 'invalid', invalid);
  Object.assign(customer, isLogin ? { changedLogin: body.login } : { password: body.password });
  return new Response(null, { status: 204 });
}

function confirmDataRequest({ env: call, req }: CallContext): Response {
  const request = call.accounts.dataRequests.get(req.param('id')!);
  if (!request) return refusal(404, { code: 'gdpr_request.not_found.error', message: 'There is no such request.' });
  if (request.hash !== bodyOf<Fields>(call)?.hash)
    return refusal(422, { code: 'gdpr_request.hash_invalid.error', message: 'The hash is wrong.' });
  const first = { code: 'gdpr_request.confirmation.info', message: 'The request has been confirmed.' };
  const repeat = { code: 'gdpr_request.already_confirmed.info', message: 'The request was confirmed before.' };
  const cause = request.isUsed ? repeat : { ...first, code: 'gdpr_request.confirmed.info' };
  const info = call.switches.gdprCodes === 'causes' ? { ...first, causes: [cause] } : request.isUsed ? repeat : first;
  request.isUsed = true;
  return Response.json({ data: {}, infos: [info] });
}

export const selfServiceRoutes = routes()
  .post('/security/reminder', remind)
  .post('/security/password', setPassword)
  .on(
    'PUT',
    [
      '/privatecustomers/-/credentials/:name{password|login}',
      '/customers/:no/users/-/credentials/:name{password|login}',
    ],
    forCustomer(changeCredential),
  )
  .put('/gdpr-requests/:id/confirmations', confirmDataRequest);
