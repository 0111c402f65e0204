import type { AddressInput } from '@icm-elements/core';
import { pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';

/** Where a form that has a guest's address offers it to the registration, without either loading the other's code. */
export const guestAddress = ({ cookieName }: PageSession): { read?: () => AddressInput | undefined } =>
  pagePart(`own guest address ${cookieName}`, () => ({}));
