import type { Text } from '../locales.js';

export interface Parameter {
  name: string;
  displayName: Text;
  placeholder?: string;
  description?: Text;
  isHidden?: boolean;
  size?: { min: number; max: number; message: Text };
  /** The same rule twice: with Java's own classes, and in the syntax that Java and JavaScript share. */
  pattern?: { java: string; portable: RegExp; message: Text };
  options?: Record<string, Text>;
}

export interface PaymentMethod {
  id: string;
  name: Text;
  description: Text;
  capability?: 'RedirectBeforeCheckout' | 'RedirectAfterCheckout' | 'LimitedTender' | 'FastCheckout';
  /** All are required. */
  parameters?: Parameter[];
  /** The parameter whose last characters name an instrument. */
  identifiedBy?: string;
  hostedPage?: Record<string, unknown>;
  canBeSaved?: boolean;
  /** Gross cents, in either currency. */
  costs?: { amount: number; waivedFrom: number };
  maxAmount?: number;
  /** Its orders wait for the money. */
  isPaidInAdvance?: boolean;
}

// prettier-ignore
const DEBIT_PARAMETERS: Parameter[] = [
  { name: 'holder', displayName: ['Account holder', 'Kontoinhaber', 'Titulaire du compte'] },
  {
    name: 'iban',
    displayName: 'IBAN',
    placeholder: 'DE02120300000000202051',
    description: ['Without spaces.', 'Ohne Leerzeichen.', 'Sans espaces.'],
    size: { min: 15, max: 34, message: ['An IBAN has 15 to 34 characters.', 'Eine IBAN hat 15 bis 34 Zeichen.', 'Un IBAN compte de 15 à 34 caractères.'] },
    pattern: {
      java: String.raw`\p{Upper}{2}\p{Digit}{2}\p{Alnum}+`,
      portable: /^[A-Z]{2}\d{2}[A-Za-z\d]+$/,
      message: ['An IBAN starts with two capitals and two digits, and has no spaces.', 'Eine IBAN beginnt mit zwei Großbuchstaben und zwei Ziffern und hat keine Leerzeichen.', 'Un IBAN commence par deux majuscules et deux chiffres, sans espaces.'],
    },
  },
  { name: 'accountType', displayName: ['Account type', 'Kontoart', 'Type de compte'], options: { private: ['Private account', 'Privatkonto', 'Compte personnel'], business: ['Business account', 'Geschäftskonto', 'Compte professionnel'] } },
];

const AT_PROVIDER: Text = [
  'You confirm the payment with our provider.',
  'Sie bestätigen die Zahlung bei unserem Dienstleister.',
  'Vous confirmez le paiement chez notre prestataire.',
];

// prettier-ignore
export const PAYMENT_METHODS: PaymentMethod[] = [
  { id: 'INVOICE', name: ['Invoice', 'Rechnung', 'Facture'], description: ['Pay within 14 days.', 'Zahlen Sie innerhalb von 14 Tagen.', 'Payez sous 14 jours.'] },
  { id: 'CASH_ON_DELIVERY', name: ['Cash on delivery', 'Nachnahme', 'Contre remboursement'], description: ['Pay at your door.', 'Zahlen Sie an der Haustür.', 'Payez à votre porte.'], costs: { amount: 500, waivedFrom: 20_000 } },
  { id: 'DIRECT_DEBIT', name: ['Direct debit', 'Lastschrift', 'Prélèvement'], description: ['We collect the amount when we ship.', 'Wir buchen beim Versand ab.', 'Nous prélevons le montant à l’expédition.'], parameters: DEBIT_PARAMETERS, identifiedBy: 'iban', canBeSaved: true },
  { id: 'PREPAYMENT', name: ['Prepayment', 'Vorkasse', 'Paiement anticipé'], description: ['We ship once your transfer has arrived.', 'Wir versenden nach Eingang Ihrer Überweisung.', 'Nous expédions à réception de votre virement.'], maxAmount: 10_000, isPaidInAdvance: true },
  { id: 'WALLET', name: ['Wallet', 'Wallet', 'Portefeuille'], description: AT_PROVIDER, capability: 'RedirectBeforeCheckout' },
  { id: 'CARD_REDIRECT', name: ['Credit card', 'Kreditkarte', 'Carte bancaire'], description: AT_PROVIDER, capability: 'RedirectAfterCheckout' },
  { id: 'CARD_HOSTED', name: ['Card form', 'Kartenformular', 'Formulaire de carte'], description: ['Enter your card in our provider’s form.', 'Geben Sie Ihre Karte im Formular unseres Dienstleisters ein.', 'Saisissez votre carte dans le formulaire de notre prestataire.'], parameters: [{ name: 'token', displayName: 'Token', isHidden: true }], identifiedBy: 'token', hostedPage: { publicKey: 'sandbox-key', style: { theme: 'light' } } },
  { id: 'GIFT_CARD', name: ['Gift card', 'Gutschein', 'Carte cadeau'], description: ['Covers part of the total.', 'Deckt einen Teil der Summe.', 'Couvre une partie du total.'], capability: 'LimitedTender', parameters: [{ name: 'cardNumber', displayName: ['Card number', 'Gutscheinnummer', 'Numéro de carte'] }], identifiedBy: 'cardNumber' },
  { id: 'FAST_WALLET', name: ['Fast checkout', 'Schnellkauf', 'Achat rapide'], description: ['With the address that our provider holds.', 'Mit der Adresse, die unser Dienstleister kennt.', 'Avec l’adresse connue de notre prestataire.'], capability: 'FastCheckout' },
];

export const findPaymentMethod = (id: unknown): PaymentMethod | undefined =>
  PAYMENT_METHODS.find((method) => method.id === id);

export const redirectsBefore = ({ capability }: PaymentMethod): boolean =>
  capability === 'RedirectBeforeCheckout' || capability === 'FastCheckout';
