import { type IcmError, offersNewsletter, requestPasswordGrant, Session, type Shop } from '@icm-elements/core';
import type { Findings } from './findings.js';

const TOPIC = 'Accounts';

interface Resource {
  name: string;
  /** The toggle whose elements need it. */
  feature?: string;
  /** Below the user. */
  path: string[];
  isForBusiness?: boolean;
}

const RESOURCES: Resource[] = [
  { name: 'order templates', feature: 'orderTemplates', path: ['wishlists'], isForBusiness: true },
  { name: 'quotes', feature: 'quoting', path: ['quotes'], isForBusiness: true },
  { name: 'product notifications', feature: 'productNotifications', path: ['notifications', 'price'] },
  { name: 'cost centers', feature: 'costCenters', path: ['costcenters'], isForBusiness: true },
  { name: 'requisitions', path: ['requisitions'], isForBusiness: true },
];

const MISSING = [404, 405, 501];
const GUARDED = [401, 403];

export interface SignIn {
  login: string;
  password: string;
}

interface Reader {
  /** Missing without a sign-in. */
  isBusiness?: boolean;
  read(path: string[]): Promise<unknown>;
}

/** It never signs out, since that would end the user's other sessions too. */
async function readerFor(shop: Shop, signIn: SignIn | undefined): Promise<Reader> {
  const { locale, currency } = await shop.configure();
  const below =
    (user: string[], token?: string): Reader['read'] =>
    (path) =>
      shop.client.send({ path: [...user, ...path], locale, currency, token });
  if (!signIn) return { read: below(['customers', '-', 'users', '-']) };
  const grant = await requestPasswordGrant(shop, signIn.login, signIn.password);
  const session = new Session(shop);
  await session.signIn(grant, { keepsBasket: false });
  const { customerNo = '-', isBusiness = false } = (await session.identify())?.customer ?? {};
  const user = isBusiness ? ['customers', customerNo, 'users', '-'] : ['privatecustomers', '-'];
  return { isBusiness, read: below(user, grant.accessToken) };
}

async function checkResource(
  findings: Findings,
  shop: Shop,
  reader: Reader,
  { name, feature, path, isForBusiness }: Resource,
): Promise<void> {
  if (isForBusiness && reader.isBusiness === false)
    return findings.note(TOPIC, `A private customer has no ${name}.`, 'Give a business user’s --login to check them.');
  const error = await reader.read(path).then(
    () => undefined,
    (thrown: IcmError) => thrown,
  );
  const status = error?.status ?? 0;
  if (!error) findings.ok(TOPIC, `ICM has ${name}.`);
  else if (MISSING.includes(status))
    findings[feature && shop.hasFeature(feature) ? 'problem' : 'note'](
      TOPIC,
      `This ICM has no ${name} (status ${status}).`,
      `Switch them on there, or ${feature ? `leave the ${feature} toggle off` : 'use no element for them'}.`,
    );
  else if (!GUARDED.includes(status))
    findings.note(TOPIC, `The ${name} could not be checked. ${error.message}`, 'Run the doctor again later.');
  else if (reader.isBusiness === undefined)
    findings.ok(TOPIC, `ICM asks for a sign-in for ${name}. Only --login shows for sure that it has them.`);
  else findings.note(TOPIC, `This user may not read ${name} (status ${status}).`, 'Check their roles in ICM.');
}

/** Says which resources for accounts and B2B an ICM lacks. Without a sign-in, it asks only about the toggles that are on. */
export async function checkAccounts(findings: Findings, shop: Shop, signIn?: SignIn): Promise<void> {
  const isWanted = ({ feature = 'costCenters' }: Resource): boolean => Boolean(signIn) || shop.hasFeature(feature);
  try {
    const hasNewsletter = await offersNewsletter(shop);
    findings.ok(
      TOPIC,
      hasNewsletter ? 'ICM offers a newsletter.' : 'ICM offers no newsletter, so no form asks about it.',
    );
    const reader = await readerFor(shop, signIn);
    for (const resource of RESOURCES.filter(isWanted)) await checkResource(findings, shop, reader, resource);
  } catch (thrown) {
    findings.problem(
      TOPIC,
      `They could not be checked. ${(thrown as IcmError).message}`,
      signIn && 'Check --login and ICM_PASSWORD.',
    );
  }
}
