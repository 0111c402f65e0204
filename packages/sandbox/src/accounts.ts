import { randomBytes, randomUUID } from 'node:crypto';
import type { Instrument } from './payment/instruments.js';

export interface Mail {
  to: string;
  subject: string;
  /** Empty if it has none. */
  link: string;
  /** Plain text, in the mails about orders. */
  text?: string;
}

export interface Wishlist {
  id: string;
  title: string;
  preferred: boolean;
  creationDate: number;
  /** By SKU. */
  items: Map<string, { quantity: number; creationDate: number }>;
}

export interface ProductNotification {
  sku: string;
  notificationMailAddress: string;
  price?: { value: number; currency: string };
}

interface MailedSecret {
  login: string;
  hash: string;
  isUsed: boolean;
}

const MAX_MAILS = 100;

/** What belongs to customers beside their baskets, and the mails that they are sent. */
export class Accounts {
  /** The latest last. */
  readonly mails: Mail[] = [];
  /** By the id in the link. */
  readonly passwordLinks = new Map<string, MailedSecret>();
  readonly dataRequests = new Map<string, MailedSecret>();
  readonly #wishlists = new Map<string, Wishlist[]>();
  /** The newsletter's mail addresses. */
  readonly subscribers = new Set<string>();
  readonly #notifications = new Map<string, Map<string, ProductNotification>>();
  readonly #instruments = new Map<string, Instrument[]>();

  wishlistsOf(login: string): Wishlist[] {
    if (!this.#wishlists.has(login)) this.#wishlists.set(login, []);
    return this.#wishlists.get(login)!;
  }

  addWishlist(login: string, title: string, quantities: Record<string, number>): void {
    const creationDate = Date.now();
    const items = new Map(Object.entries(quantities).map(([sku, quantity]) => [sku, { quantity, creationDate }]));
    this.wishlistsOf(login).push({ id: randomUUID(), title, preferred: false, creationDate, items });
  }

  /** The payment details that they have saved. */
  instrumentsOf(login: string): Instrument[] {
    if (!this.#instruments.has(login)) this.#instruments.set(login, []);
    return this.#instruments.get(login)!;
  }

  /** By SKU. */
  notificationsOf(login: string, kind: string): Map<string, ProductNotification> {
    const key = `${kind} ${login}`;
    if (!this.#notifications.has(key)) this.#notifications.set(key, new Map());
    return this.#notifications.get(key)!;
  }

  send(mail: Mail): Mail {
    if (this.mails.push(mail) > MAX_MAILS) this.mails.shift();
    return mail;
  }

  /** @param base The site that the link leads to. The paths are the PWA's. */
  mailPasswordLink(login: string, base: string): Mail {
    const [uid, Hash] = this.#issue(this.passwordLinks, login);
    return this.#sendLink(login, 'Set a new password', `${base}/forgotPassword/updatePassword`, { uid, Hash });
  }

  mailDataRequest(login: string, base: string): Mail {
    const [PersonalDataRequestID, Hash] = this.#issue(this.dataRequests, login);
    return this.#sendLink(login, 'Confirm your request for your personal data', `${base}/gdpr-requests`, {
      PersonalDataRequestID,
      Hash,
    });
  }

  clear(): void {
    this.subscribers.clear();
    this.#notifications.clear();
    this.mails.length = 0;
    for (const store of [this.passwordLinks, this.dataRequests, this.#wishlists, this.#instruments]) store.clear();
  }

  #issue(store: Map<string, MailedSecret>, login: string): [string, string] {
    const [id, hash] = [randomUUID(), `+/${randomBytes(16).toString('base64')}`];
    store.set(id, { login, hash, isUsed: false });
    return [id, hash];
  }

  #sendLink(to: string, subject: string, url: string, query: Record<string, string>): Mail {
    return this.send({ to, subject, link: `${url}?${new URLSearchParams(query).toString()}` });
  }
}
