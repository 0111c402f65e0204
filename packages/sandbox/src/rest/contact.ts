import { isMailAddress } from '../customers.js';
import { inLocale, type Text } from '../locales.js';
import { bodyOf, routes } from './call.js';
import { badRequest, collection, plain } from './replies.js';
import { passesCaptcha } from './self-service.js';

const SUBJECTS: Text[] = [
  ['A question about a product', 'Eine Frage zu einem Produkt', 'Une question sur un produit'],
  ['My order', 'Meine Bestellung', 'Ma commande'],
  ['Returns', 'Rücksendung', 'Retours'],
  ['Something else', 'Etwas anderes', 'Autre chose'],
];
const REQUIRED = ['name', 'email', 'phone', 'subject', 'comment'];

export const contactRoutes = routes()
  .get('/contact', ({ env: { switches, locale } }) => {
    const subjects = switches.contactSubjects ? SUBJECTS : [];
    return Response.json(collection(subjects.map((each) => ({ type: 'Contact', subject: inLocale(each, locale) }))));
  })
  .post('/contact', ({ env: call, req }) => {
    const body = bodyOf<Partial<Record<string, string>>>(call) ?? {};
    const { name, email = '', phone, order, subject = '', comment } = body;
    if (!passesCaptcha(call, req)) return plain(401, 'Unauthorized');
    const missing = REQUIRED.filter((field) => !body[field]);
    if (missing.length) return badRequest('contact.missing_fields.error', 'missing', missing);
    if (!isMailAddress(email)) return badRequest('contact.invalid_fields.error', 'invalid', ['email']);
    if (call.switches.contactMailFails) return plain(500, 'Internal Server Error');
    const sender = [name, email, phone, order].filter(Boolean).join(', ');
    call.accounts.send({ to: 'service@example.com', subject, link: '', text: `${comment}\n\n${sender}` });
    return new Response(null, { status: 201 });
  });
