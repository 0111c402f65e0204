/** Takes parameters out of the address bar, and so out of the history, bookmarks and referrers. Returns the query as it was. */
export function takeParameters(names: string[]): URLSearchParams {
  const url = new URL(location.href);
  const before = new URLSearchParams(url.search);
  if (!names.some((name) => before.has(name))) return before;
  for (const name of names) url.searchParams.delete(name);
  history.replaceState(history.state, '', url);
  return before;
}
