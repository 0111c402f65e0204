import { priceBasket, priceLine } from '../basket/pricing.js';
import { inLocale, type Text } from '../locales.js';
import { formatCents } from '../storefront/layout.js';
import type { World } from '../world.js';
import type { Purchase } from './orders.js';

const SUBJECTS = {
  order: ['Your order #', 'Ihre Bestellung #', 'Votre commande #'],
  requisition: [
    'Your request # awaits approval',
    'Ihre Anforderung # wartet auf Genehmigung',
    'Votre demande # attend une approbation',
  ],
  rejection: ['Your request # was rejected', 'Ihre Anforderung # wurde abgelehnt', 'Votre demande # a été refusée'],
} satisfies Record<string, Text>;

/** Only a customer's order has a page to link to, at the PWA's address for it. */
export function mailAbout({ accounts, customers }: World, purchase: Purchase, topic: keyof typeof SUBJECTS): void {
  const { id, number, contents, locale, switches } = purchase;
  const money = (cents: number): string => formatCents(cents, { locale, currency: contents.currency });
  const isCustomer = customers.has(contents.user);
  const lines = contents.lines.map(
    (line) =>
      `${line.quantity} × ${inLocale(line.product.name, locale)}: ${money(priceLine(contents, line).line.gross)}`,
  );
  const total = `${inLocale(['Total', 'Gesamtsumme', 'Total'], locale)}: ${money(priceBasket(contents, switches).total.gross)}`;
  accounts.send({
    to: isCustomer ? contents.user : contents.invoiceTo!.fields.email!,
    subject: inLocale(SUBJECTS[topic], locale).replace('#', number),
    link: isCustomer && topic === 'order' ? `${switches.mailLinks}/account/orders/${id}` : '',
    text: [...lines, total].join('\n'),
  });
}
