import type { Customer } from '@icm-elements/core';

export const nameOf = ({ firstName, lastName, email, companyName, customerNo }: Customer): string =>
  [firstName, lastName].filter(Boolean).join(' ') || email || companyName || customerNo;
