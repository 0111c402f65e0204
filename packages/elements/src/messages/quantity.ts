export const quantityMessages = {
  quantity: 'Quantity',
  increase: 'Increase quantity',
  decrease: 'Decrease quantity',
  notANumber: 'Enter a number, such as {min}.',
  belowMinimum: 'The minimum is {min}.',
  aboveMaximum: 'The maximum is {max}.',
  offStep: 'Sold in multiples of {step}.',
  leaveOut: 'Leave out',
  leftOut: 'Left out',
};
