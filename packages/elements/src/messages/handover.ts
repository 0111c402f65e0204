export const handoverMessages = {
  handoverWorking: 'Taking your cart to the shop…',
  handoverProblems: 'Not everything could be added',
  handoverFailed: 'Your cart could not be taken over',
  handoverInvalid: 'This link is incomplete. Go back and check out again.',
  handoverNotTaken: 'The shop did not accept this.',
  handoverContinue: 'Continue to the cart',
};
