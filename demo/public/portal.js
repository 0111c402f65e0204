// The portal's tabs are links, so that each has an address and Back works.

function showTab() {
  const links = [...document.querySelectorAll('.tabs a')];
  const current = links.find(({ hash }) => hash === location.hash) ?? links[0];
  for (const link of links) link.ariaCurrent = link === current ? 'page' : null;
  for (const tab of document.querySelectorAll('[data-tab]')) tab.hidden = `#${tab.dataset.tab}` !== current.hash;
}

addEventListener('hashchange', showTab);
showTab();
