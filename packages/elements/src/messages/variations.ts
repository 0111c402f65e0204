export const variationsMessages = {
  choose: 'Choose…',
  otherCombination: 'in another combination',
};
