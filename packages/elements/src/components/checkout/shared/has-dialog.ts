/** `icm-elements build` puts `entries/script/custom/no-dialog.ts` in its place, unless the checkout is named. */
export const hasDialog = (): boolean => true;
