import { inLocale, type Locale, type Text } from '../locales.js';
import type { Feedback } from '../rest/replies.js';

const ADJUSTED: Text = [
  'The quantity was adjusted to what is available.',
  'Die Menge wurde an die Verfügbarkeit angepasst.',
  'La quantité a été ajustée à la disponibilité.',
];
const RAISED: Text = [
  'The quantity was raised to one that can be ordered.',
  'Die Menge wurde auf eine bestellbare erhöht.',
  'La quantité a été augmentée pour pouvoir être commandée.',
];
const LOWERED: Text = [
  'The quantity was lowered to the maximum.',
  'Die Menge wurde auf die Höchstmenge gesenkt.',
  'La quantité a été ramenée au maximum.',
];
const CHOOSE: Text = [
  'Choose a variation or a part first.',
  'Wählen Sie zuerst eine Variante oder ein Teil.',
  'Choisissez d’abord une variante ou un élément.',
];

// prettier-ignore
const REASONS = {
  noBasket: ['not_found.error', ['The cart could not be found.', 'Der Warenkorb wurde nicht gefunden.', 'Le panier est introuvable.']],
  noLine: ['line_item.not_found.error', ['The item is no longer in the cart.', 'Der Artikel ist nicht mehr im Warenkorb.', 'L’article n’est plus dans le panier.']],
  badBody: ['request.invalid.error', 'The request body is not valid.'],
  notAdded: ['add_line_item_not_successful.error', ['The product could not be added.', 'Das Produkt konnte nicht hinzugefügt werden.', 'Le produit n’a pas pu être ajouté.']],
  notChanged: ['line_item.update_not_successful.error', ['The item could not be changed.', 'Der Artikel konnte nicht geändert werden.', 'L’article n’a pas pu être modifié.']],
  added: ['line_item.creation.info', ['The product was added.', 'Das Produkt wurde hinzugefügt.', 'Le produit a été ajouté.']],
  partlyChanged: ['line_item.update.info', ['The item was not changed as asked.', 'Der Artikel wurde nicht wie gewünscht geändert.', 'L’article n’a pas été modifié comme demandé.']],
  removed: ['line_item.deletion.info', ['The item was removed.', 'Der Artikel wurde entfernt.', 'L’article a été retiré.']],
  merged: ['line_item.add_item_added_to_existing_line_item.info', ['It was already in the cart.', 'Es lag bereits im Warenkorb.', 'Il était déjà dans le panier.']],
  addedAdjusted: ['line_item.add_item_added_to_new_line_item_with_adjusted_quantity.info', ADJUSTED],
  mergedAdjusted: ['line_item.add_item_added_to_existing_line_item_with_adjusted_quantity.info', ADJUSTED],
  changedAdjusted: ['line_item.update_item_with_adjusted_quantity.info', ADJUSTED],
  addedAtMinimum: ['line_item.add_item_min_item_quantity_exceeded.info', RAISED],
  addedAtMaximum: ['line_item.add_item_max_item_quantity_exceeded.info', LOWERED],
  addedAtStock: ['line_item.add_item_quantity_updated_insufficient_inventory.info', ADJUSTED],
  changedAtMinimum: ['line_item.update_item_min_item_quantity_exceeded.info', RAISED],
  changedAtMaximum: ['line_item.update_item_max_item_quantity_exceeded.info', LOWERED],
  changedAtStock: ['line_item.update_item_quantity_updated_insufficient_inventory.info', ADJUSTED],
  unknownProduct: ['line_item.product_not_found.error', ['This product does not exist.', 'Dieses Produkt gibt es nicht.', 'Ce produit n’existe pas.']],
  unknownWarranty: ['line_item.warranty_not_found.error', ['This warranty is not offered for the product.', 'Diese Garantie gibt es für das Produkt nicht.', 'Cette garantie n’est pas proposée pour ce produit.']],
  isMaster: ['line_item.add_item_wrong_product_type_variation_master.error', CHOOSE],
  isRetailSet: ['line_item.add_item_product_is_a_retail_set.error', CHOOSE],
  noPrice: ['line_item.add_item_product_no_price.error', ['This product has no price.', 'Dieses Produkt hat keinen Preis.', 'Ce produit n’a pas de prix.']],
  outOfStock: ['line_item.add_item_product_with_missing_inventory.error', ['This product is out of stock.', 'Dieses Produkt ist nicht auf Lager.', 'Ce produit est en rupture de stock.']],
  badQuantity: ['line_item.quantity_invalid.error', ['The quantity is not valid.', 'Die Menge ist ungültig.', 'La quantité n’est pas valide.']],
  alreadyThere: ['line_item.add_item_product_already_in_basket.error', ['This product is already in your cart.', 'Dieses Produkt liegt schon im Warenkorb.', 'Ce produit est déjà dans votre panier.']],
  maximumReached: ['line_item.add_item_max_item_quantity_exceeded.error', ['Your cart holds as many as you can order.', 'Die Höchstmenge liegt schon im Warenkorb.', 'Votre panier contient déjà la quantité maximale.']],
  basketChanged: ['update.info', ['The cart was changed.', 'Der Warenkorb wurde geändert.', 'Le panier a été modifié.']],
  codeAdded: ['promotion_code.creation.info', ['Your code has been applied.', 'Ihr Code wurde eingelöst.', 'Votre code a été appliqué.']],
  codeNotAdded: ['promotion_code.add_not_successful.error', ['The code could not be added.', 'Der Code konnte nicht eingelöst werden.', 'Le code n’a pas pu être ajouté.']],
  unknownCode: ['promotion_code.add_code_promotion_code_not_found.error', ['We do not know this code.', 'Diesen Code kennen wir nicht.', 'Ce code est inconnu.']],
  codeUsed: ['promotion_code.add_code_already_in_basket.error', ['This code is applied already.', 'Dieser Code ist schon eingelöst.', 'Ce code est déjà appliqué.']],
  quoteInvalid: ['quote.not_valid.error', ['The quote is not valid.', 'Das Angebot ist nicht gültig.', 'Le devis n’est pas valable.']],
  quoteCurrency: ['quote.currency_mismatch.error', ['The quote is in another currency than your cart.', 'Das Angebot hat eine andere Währung als Ihr Warenkorb.', 'Le devis est dans une autre devise que votre panier.']],
  quoteThere: ['quote.already_in_basket.error', ['The quote is already in your cart.', 'Das Angebot liegt schon im Warenkorb.', 'Le devis est déjà dans votre panier.']],
  tooManyLines: ['line_item.add_item_max_item_size_exceeded.error', ['Your cart is full.', 'Ihr Warenkorb ist voll.', 'Votre panier est plein.']],
} satisfies Record<string, [code: string, message: Text]>;

export type Reason = keyof typeof REASONS;

export function feedback(reason: Reason, locale: Locale, cause?: Reason, path?: string): Feedback {
  const [code, message] = REASONS[reason];
  return {
    code: `basket.${code}`,
    message: inLocale(message, locale),
    paths: path ? [path] : undefined,
    causes: cause && [feedback(cause, locale)],
  };
}
