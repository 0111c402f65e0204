// The demo's own navigation. The elements need none of this.

function markCurrentLinks() {
  for (const link of document.querySelectorAll('.chips a'))
    link.ariaCurrent = link.href === location.href ? 'page' : null;
}

// `sku-from` follows the URL, so a router only has to change that.
document.querySelector('[data-client-side]')?.addEventListener('click', (event) => {
  if (!event.target.href || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  history.pushState(null, '', event.target.href);
  markCurrentLinks();
});
addEventListener('popstate', markCurrentLinks);
markCurrentLinks();

const consent = document.getElementById('consent');
consent.checked = localStorage.getItem('consent') === 'true';
window.icmElements.setConsent(consent.checked);
consent.addEventListener('change', () => {
  localStorage.setItem('consent', consent.checked);
  window.icmElements.setConsent(consent.checked);
});
