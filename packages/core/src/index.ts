export {
  changeLogin,
  changePassword,
  confirmDataRequest,
  type Reminder,
  reminderCaptcha,
  requestPasswordMail,
  resetPassword,
} from './account/self-service.js';
export { type CostCenter, CostCenters } from './account/cost-centers.js';
export { AddressBook, type AddressIndex } from './account/address-book.js';
export { captchaFor, type CaptchaRequest, type SolvedCaptcha } from './account/captcha.js';
export { offersNewsletter } from './account/newsletter.js';
export { type NotificationKey, Notifications, type ProductNotification } from './account/notifications.js';
export type { PreferredRole } from './account/person.js';
export { Profile, type ProfileDetails, type ProfileField } from './account/profile.js';
export {
  type Applicant,
  isSoundPassword,
  type Registered,
  Registration,
  type RegistrationRefusal,
} from './account/registration.js';
export { CustomerStore } from './account/customer-store.js';
export { type OrderTemplate, OrderTemplates } from './account/order-templates.js';
export type { ListItem } from './account/product-lists.js';
export { type Wishlist, Wishlists } from './account/wishlists.js';
export type { Basket, BasketDiscount, BasketItem, BasketLine, BasketTotals } from './basket/basket.js';
export type { BasketChange } from './basket/basket-state.js';
export { BasketStore } from './basket/basket-store.js';
export {
  type CustomFieldDefinition,
  customFieldDefinitions,
  type CustomFieldTexts,
  type CustomFields,
  type CustomFieldScope,
} from './basket/custom-fields.js';
export { customFieldTexts } from './basket/custom-field-texts.js';
export { chooseCostCenter } from './basket/choose-cost-center.js';
export { checkoutUrl } from './basket/checkout-url.js';
export { type Handover, handoverLink, parseHandover } from './basket/handover.js';
export type { BasketNotice, BasketOutcome, Validation } from './basket/outcome.js';
export { type HandoverProblem, type Ledger, type LedgerStore, receiveHandover } from './basket/receive-handover.js';
export type { Catalog } from './catalog/catalog.js';
export { type Category, listCategories } from './catalog/categories.js';
export { categoryMenu, categoryUrl, type MenuQuery } from './catalog/category-menu.js';
export { type Facet, type FacetEntry, listFacets } from './catalog/facets.js';
export {
  carryChange,
  idsOfCategory,
  type ListSource,
  readSelection,
  writeSelection,
} from './catalog/filter-selection.js';
export type { Swatch } from './catalog/swatch.js';
export type { ImageFile, ProductImage } from './catalog/image.js';
export { formatPrice, type Price, type PriceTier } from './catalog/price.js';
export type { AttributeValue, Measure, ProductAttribute } from './catalog/attributes.js';
export type { Attachment, Product, ProductSummary } from './catalog/product.js';
export type { ProductType } from './catalog/product-type.js';
export {
  listProducts,
  type ListQuery,
  type ProductList,
  type SortOption,
  suggestTerms,
} from './catalog/product-list.js';
export type { ProductLinks, ProductPart, Promotion } from './catalog/related.js';
export type { Variation, VariationAttribute, VariationFamily, VariationValue } from './catalog/variations.js';
export { listWarranties, type Warranty } from './catalog/warranties.js';
export type { Stock } from './catalog/stock.js';
export { chooseMarket, type Configuration, isSameLanguage, languageOf } from './configuration.js';
export { IcmError, type IcmErrorCode, toIcmError } from './errors.js';
export { type IcmAnswer, IcmClient } from './http/client.js';
export type { IcmRequest } from './http/request.js';
export { type Feedback, messagesOf } from './http/feedback.js';
export { restUrl } from './http/url.js';
export { productUrl } from './links.js';
export { formatMoney, type Money, type TaxMode } from './money.js';
export { roundMoney } from './round-money.js';
export { type Choice, choiceIn } from './product/choice.js';
export { cleanSku, guessSkus, withoutCurlyQuotes } from './product/clean-sku.js';
export { itemsFor, orderItems, partQuantity } from './product/order-items.js';
export { formatQuantity, parseQuantity } from './product/parse-quantity.js';
export { DISPLAY_PROPERTIES, type DisplayProperties, type DisplayProperty } from './product/display-properties.js';
export type { Orderability } from './product/orderability.js';
export { type DisplayProvider, type ProductChange, ProductContext } from './product/product-context.js';
export type { ProductField, ProductFields } from './product/product-view.js';
export { ProductGroup } from './product/product-group.js';
export { linePrice, type SummedPrice, summedPrice } from './product/summed-price.js';
export {
  nearestVariation,
  type VariationGroup,
  variationGroups,
  type VariationOption,
} from './product/variation-choice.js';
export { checkQuantity, lowestQuantity, type QuantityError, type QuantityRules } from './product/quantity.js';
export { type OrderableTier, orderableTiers } from './product/orderable-tiers.js';
export { stepQuantity } from './product/step-quantity.js';
export { addQuoteToBasket, holdsQuote } from './quote/basket-quotes.js';
export {
  isQuoteValid,
  type Quote,
  type QuoteLine,
  type QuoteState,
  quoteState,
  type QuoteSummary,
} from './quote/quote.js';
export { type QuoteAddition, type QuoteBook, Quotes } from './quote/quotes.js';
export { listReviews, type ReviewPage, type ReviewQuery, reviewsKey } from './review/list-reviews.js';
export { OwnReviews, type ReviewDraft, REVIEWED_ALREADY } from './review/own-reviews.js';
export type { Review } from './review/review.js';
export { type ApiToken, cookieNameOf, findApiToken, isCustomerToken } from './session/api-token.js';
export { encodeApiToken } from './session/encode-api-token.js';
export type { Customer } from './session/customer.js';
export { type Grant, requestGrant, requestPasswordGrant } from './session/grant.js';
export { signInWithIdToken } from './session/id-token.js';
export {
  enterPunchout,
  type Punchout,
  PUNCHOUT_PARAMETERS,
  type PunchoutTransfer,
  requestTransfer,
} from './session/punchout.js';
export { localLock, Session, type SessionChange, type SessionOptions, type SessionStatus } from './session/session.js';
export { type Lock, memoryTokenStore, type SessionRecord, type TokenStore } from './session/token-store.js';
export type { FindViewer, Viewer } from './session/viewer.js';
export {
  attributeOf,
  mergeSettings,
  parseSettings,
  SETTING_NAMES,
  type SettingName,
  type Settings,
  type SettingsInput,
  toIcmLocale,
} from './settings.js';
export { type AnswerSource, type PageInfo, Shop } from './shop.js';
export { cached } from './util/cached.js';
export { editDistance } from './util/edit-distance.js';
export { indexes } from './util/indexes.js';
export { loadCode } from './util/load-code.js';
export { limit, type Limiter } from './util/limit.js';
export { type LoadStatus, settled, track, type Tracked } from './util/tracked.js';
export { toLinkUrl } from './util/urls.js';
export { readShopOptions } from './shop-options.js';
export {
  type Address,
  ADDRESS_FIELDS,
  type AddressField,
  type AddressInput,
  addressInputOf,
  isSameAddress,
} from './address/address.js';
export {
  type ContactMessage,
  type ContactOutcome,
  listContactSubjects,
  readOwnPhone,
  sendContactMessage,
} from './content/contact.js';
export {
  kilometresBetween,
  listStores,
  type Position,
  searchStores,
  type Store,
  type StoreQuery,
} from './content/stores.js';
export type { ExtraConfiguration } from './configuration.js';
export { Configurator, type ConfiguratorStage, type ProposalContact } from './tacton/configurator.js';
export { tactonProductOf } from './tacton/mapping.js';
export type { ConfiguratorGroup, ConfiguratorParameter, ConfiguratorState } from './tacton/tacton-state.js';
export { listCountries, listRegions, type Place } from './address/countries.js';
export {
  type AddressFaults,
  addressFaults,
  type AddressRules,
  addressRules,
  isEmailAddress,
  postalCodeExample,
  tidyAddress,
  usesRegions,
} from './address/rules.js';
export { Checkout, type PaymentChoice } from './checkout/checkout.js';
export type { AddressRole } from './checkout/checkout-api.js';
export type { CheckoutChoices } from './checkout/choices.js';
export { deliveryDateFault, deliveryRange, type DeliveryRules } from './checkout/delivery-date.js';
export { parsePaymentMethods, type PaymentInstrument, type PaymentMethod } from './checkout/payment-method.js';
export { parameterFault, tidyParameter } from './checkout/parameter-rules.js';
export type { PaymentParameter } from './checkout/payment-parameter.js';
export type { OrderDetails, Payment, Purchase } from './checkout/purchase.js';
export type { ShippingMethod } from './checkout/shipping-method.js';
export { itemsDigest, type Term } from './checkout/terms.js';
export { hasEnded, ORDER_PATIENCE_MS, type OrderAttempt } from './order/attempt.js';
export { lastAttempt } from './order/last-attempt.js';
export type { Order, OrderLine, OrderStage } from './order/order.js';
export type { OrderingOptions } from './order/order-follower.js';
export { listOrders, type OrderPage, type OrderQuery } from './order/list-orders.js';
export { itemsToReorder, readOrder, readReceipt } from './order/orders.js';
export { addAll, reorder, type ReorderedLine } from './order/reorder.js';
export { type Requisition, Requisitions } from './order/requisitions.js';
export type { OrderOutcome } from './order/outcome.js';
export { type ProviderAnswer, readProviderReturn } from './order/provider-trip.js';
export { askAheadForToken } from './session/token-request.js';
export type { Recollection, VisitStore } from './session/visit-memory.js';
export { within } from './util/within.js';
export { guessMarket } from './catalog/guess-market.js';
