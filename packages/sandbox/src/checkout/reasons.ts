// What ICM says in a checkout. Codes that Intershop has not published follow the pattern of those that it has.
import { inLocale, type Locale, type Text } from '../locales.js';
import { type Feedback, unlessEmpty } from '../rest/replies.js';

// prettier-ignore
const REASONS = {
  addressNotCreated: ['basket.address.creation.error', ['The address could not be saved.', 'Die Adresse konnte nicht gespeichert werden.', 'L’adresse n’a pas pu être enregistrée.']],
  addressNotChanged: ['basket.address.update.error', ['The address could not be changed.', 'Die Adresse konnte nicht geändert werden.', 'L’adresse n’a pas pu être modifiée.']],
  newAddressInvalid: ['basket.address.create_address_validation_error.error', ['The address is incomplete or not valid.', 'Die Adresse ist unvollständig oder ungültig.', 'L’adresse est incomplète ou non valide.']],
  changedAddressInvalid: ['basket.address.update_address_validation_error.error', ['The address is incomplete or not valid.', 'Die Adresse ist unvollständig oder ungültig.', 'L’adresse est incomplète ou non valide.']],
  duplicateAddress: ['basket.address.create_address_duplicate_address.error', ['This address exists already.', 'Diese Adresse gibt es schon.', 'Cette adresse existe déjà.']],
  addressRemoved: ['basket.address.deletion.info', ['The address was removed.', 'Die Adresse wurde entfernt.', 'L’adresse a été supprimée.']],
  noAddress: ['basket.address.not_found.error', ['The address could not be found.', 'Die Adresse wurde nicht gefunden.', 'L’adresse est introuvable.']],
  noBucket: ['basket.shipping_bucket.not_found.error', ['The shipment could not be found.', 'Die Lieferung wurde nicht gefunden.', 'L’envoi est introuvable.']],
  methodNotEligible: ['basket.shipping_method_not_eligible.error', ['This shipping method is not available.', 'Diese Versandart ist nicht verfügbar.', 'Ce mode de livraison n’est pas disponible.']],
  noCostCenter: ['basket.cost_center_not_found.error', ['You cannot book on this cost center.', 'Auf diese Kostenstelle können Sie nicht buchen.', 'Vous ne pouvez pas utiliser ce centre de coûts.']],
  badDetail: ['basket.update_value_invalid.error', ['This value is too long or not valid.', 'Dieser Wert ist zu lang oder ungültig.', 'Cette valeur est trop longue ou non valide.']],
  badAttribute: ['basket.attribute.creation.error', 'The attribute exists already, or lacks a name, a type or a value.'],
  noAttribute: ['basket.attribute.not_found.error', 'The attribute could not be found.'],
  attributeRemoved: ['basket.attribute.deletion.info', 'The attribute was removed.'],
  locked: ['basket.locked_for_order_creation.error', ['This cart is being ordered.', 'Dieser Warenkorb wird gerade bestellt.', 'Ce panier est en cours de commande.']],

  instrumentNotCreated: ['basket.payment_instrument.creation.error', ['The payment details could not be saved.', 'Die Zahlungsdaten konnten nicht gespeichert werden.', 'Les données de paiement n’ont pas pu être enregistrées.']],
  noInstrument: ['basket.payment_instrument.not_found.error', ['The payment details could not be found.', 'Die Zahlungsdaten wurden nicht gefunden.', 'Les données de paiement sont introuvables.']],
  instrumentRemoved: ['basket.payment_instrument.deletion.info', ['The payment details were removed.', 'Die Zahlungsdaten wurden entfernt.', 'Les données de paiement ont été supprimées.']],
  valueRequired: ['basket.payment_instrument.parameter_missing.error', ['Fill in this field.', 'Füllen Sie dieses Feld aus.', 'Remplissez ce champ.']],
  valueInvalid: ['basket.payment_instrument.parameter_invalid.error', ['This value is not valid.', 'Dieser Wert ist ungültig.', 'Cette valeur n’est pas valide.']],
  accountRefused: ['basket.payment_instrument.parameter_invalid.error', ['The bank does not know this account.', 'Die Bank kennt dieses Konto nicht.', 'La banque ne connaît pas ce compte.']],
  paymentNotCreated: ['basket.payment.creation.error', ['The payment method could not be set.', 'Die Zahlungsart konnte nicht gewählt werden.', 'Le mode de paiement n’a pas pu être choisi.']],
  paymentNotChanged: ['basket.payment.update.error', ['The payment could not be changed.', 'Die Zahlung konnte nicht geändert werden.', 'Le paiement n’a pas pu être modifié.']],
  paymentRemoved: ['basket.payment.deletion.info', ['The payment was removed.', 'Die Zahlung wurde entfernt.', 'Le paiement a été supprimé.']],
  noPayment: ['basket.payment.not_found.error', ['The payment could not be found.', 'Die Zahlung wurde nicht gefunden.', 'Le paiement est introuvable.']],
  paymentNotEligible: ['basket.payment.method_not_eligible.error', ['This payment method is not available.', 'Diese Zahlungsart ist nicht verfügbar.', 'Ce mode de paiement n’est pas disponible.']],
  aboveMaxAmount: ['payment.restriction.MaxOrderAmount', ['Only for orders of up to 100.', 'Nur für Bestellungen bis 100.', 'Uniquement pour les commandes jusqu’à 100.']],
  badReturnUrls: ['basket.payment.redirect_url_creation_failed.error', ['The payment provider needs three absolute addresses to return to.', 'Der Zahlungsdienst braucht drei absolute Rücksprungadressen.', 'Le prestataire de paiement exige trois adresses de retour absolues.']],
  unprovenPayment: ['basket.payment.redirect_status_update_failed.error', ['The provider has not confirmed this payment.', 'Der Zahlungsdienst hat diese Zahlung nicht bestätigt.', 'Le prestataire n’a pas confirmé ce paiement.']],

  emptyBasket: ['basket.validation.empty_basket.error', ['Your cart is empty.', 'Ihr Warenkorb ist leer.', 'Votre panier est vide.']],
  belowMinimum: ['basket.validation.min_value_exceeded.error', ['Your cart is below the minimum order value.', 'Der Mindestbestellwert ist nicht erreicht.', 'Le montant minimum de commande n’est pas atteint.']],
  aboveMaximum: ['basket.validation.max_value_exceeded.error', ['Your cart is above the maximum order value.', 'Der Höchstbestellwert ist überschritten.', 'Le montant maximum de commande est dépassé.']],
  costCenterMissing: ['basket.validation.cost_center_missing.error', ['Choose a cost center.', 'Wählen Sie eine Kostenstelle.', 'Choisissez un centre de coûts.']],
  outOfStock: ['basket.validation.product_with_missing_inventory.error', ['This product is out of stock.', 'Dieses Produkt ist nicht auf Lager.', 'Ce produit est en rupture de stock.']],
  guestCannotRecur: ['basket.validation.recurrence_not_allowed.error', ['Sign in for a recurring order.', 'Melden Sie sich für eine wiederkehrende Bestellung an.', 'Connectez-vous pour une commande récurrente.']],
  invoiceAddressMissing: ['basket.validation.invoice_to_address_missing.error', ['The invoice address is missing.', 'Die Rechnungsadresse fehlt.', 'L’adresse de facturation manque.']],
  emailMissing: ['basket.validation.invoice_to_address_invalid.error', ['The invoice address needs an email address.', 'Zur Rechnungsadresse fehlt die E-Mail-Adresse.', 'L’adresse de facturation doit comporter un e-mail.']],
  shippingAddressMissing: ['basket.validation.common_ship_to_address_missing.error', ['The shipping address is missing.', 'Die Lieferadresse fehlt.', 'L’adresse de livraison manque.']],
  shippingMethodMissing: ['basket.validation.common_shipping_method_missing.error', ['Choose a shipping method.', 'Wählen Sie eine Versandart.', 'Choisissez un mode de livraison.']],
  shippingMethodInvalid: ['basket.validation.common_shipping_method_invalid.error', ['The shipping method does not serve this address.', 'Die Versandart gilt nicht für diese Adresse.', 'Le mode de livraison ne dessert pas cette adresse.']],
  badDeliveryDate: ['basket.validation.invalid_desired_delivery_date.error', ['We cannot deliver on that day.', 'An diesem Tag können wir nicht liefern.', 'Nous ne pouvons pas livrer ce jour-là.']],
  paymentMissing: ['basket.validation.payment_missing.error', ['Choose a payment method.', 'Wählen Sie eine Zahlungsart.', 'Choisissez un mode de paiement.']],
  paymentNotApplicable: ['basket.validation.payment_not_applicable.error', ['The payment method cannot be used for this order.', 'Die Zahlungsart gilt nicht für diese Bestellung.', 'Le mode de paiement ne convient pas à cette commande.']],
  notCovered: ['basket.validation.basket_not_covered.error', ['The payment has not been confirmed for this total.', 'Die Zahlung wurde für diese Summe nicht bestätigt.', 'Le paiement n’a pas été confirmé pour ce total.']],

  orderNotCreated: ['order.creation.error', ['The order could not be placed.', 'Die Bestellung konnte nicht aufgegeben werden.', 'La commande n’a pas pu être passée.']],
  orderNotChanged: ['order.update.error', ['The order could not be continued.', 'Die Bestellung konnte nicht fortgesetzt werden.', 'La commande n’a pas pu être poursuivie.']],
  termsNotAccepted: ['order.terms_and_conditions_not_accepted.error', ['Accept the terms and conditions.', 'Stimmen Sie den Geschäftsbedingungen zu.', 'Acceptez les conditions générales.']],
  noOrder: ['order.not_found.error', ['The order could not be found.', 'Die Bestellung wurde nicht gefunden.', 'La commande est introuvable.']],
  badOrderQuery: ['order.search.invalid_parameter.error', 'A search value starts with a wildcard, or a date or number is malformed.'],
  rolledBack: ['order.cancelled.info', ['The payment did not go through, so the order was cancelled.', 'Die Zahlung kam nicht zustande, daher wurde die Bestellung storniert.', 'Le paiement n’a pas abouti, la commande a donc été annulée.']],
  awaitsApproval: ['order.approval_required.error', ['The order awaits approval.', 'Die Bestellung wartet auf Genehmigung.', 'La commande est en attente d’approbation.']],
  noRequisition: ['requisition.not_found.error', 'The requisition could not be found.'],
} satisfies Record<string, [code: string, message: Text]>;

export type CheckoutReason = keyof typeof REASONS;

export const textOf = (name: CheckoutReason): Text => REASONS[name][1];

export const reason = (name: CheckoutReason, locale: Locale, ...causes: Feedback[]): Feedback => ({
  code: REASONS[name][0],
  message: inLocale(textOf(name), locale),
  causes: unlessEmpty(causes),
});
