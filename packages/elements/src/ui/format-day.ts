/** @param date A day such as `2031-05-14`, which is the same everywhere, or a moment, which is put in the browser's zone. */
export const formatDay = (date: string | number, language: string): string =>
  new Date(/^[\d-]{10}$/.test(String(date)) ? `${date}T12:00` : date).toLocaleDateString(language, {
    dateStyle: 'medium',
  });
