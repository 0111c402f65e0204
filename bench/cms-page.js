const ICON = `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><title>Arrow</title><path d="M4 12h16m-6-6 6 6-6 6" fill="none"/><use xlink:href="#dot"/></svg>`;

const row = (number) =>
  `<tr class="row"><th scope="row">No.&nbsp;${number}</th><td align=right>${number % 97}&thinsp;g</td><td><em>fine</em> &amp; dry</td></tr>`;

const section = (number, element) => `
<!-- block:section {"id":${number}} -->
<section id="s-${number}" class="block block--wide" data-track='{"slot":${number}}'>
  <div class="row"><div class="col col-md-8"><div class="rich-text">
    <h2 class="title"><a href="/blog/${number}?from=home&amp;page=2" rel="bookmark">Größe ${number} &ndash; a guide</a></h2>
    <p>It&rsquo;s <strong>${number}&deg;C</strong>, and <a href="/t/${number}" title="a > b">the <i>crema</i></a> holds.<br>Grind, wait, pour.
    <ul class="tags"><li><a href="/tag/a">Beans</a><li><a href="/tag/b">Brewing</a><li><a href="/tag/c">More ${ICON}</a></ul>
    <figure><img src="/media/${number}.jpg" srcset="/media/${number}@2x.jpg 2x" alt="A &quot;cup&quot;" width="640" height="480" loading="lazy"></figure>
    <table class="specs">${row(number)}${row(number + 1)}${row(number + 2)}</table>
  </div></div><div class="col col-md-4">${element}</div></div>
  <form action="/vote"><label><input type="checkbox" name="v${number}" checked> Useful</label><textarea name="why"><b>Why?</b></textarea></form>
  <script>if (window.slots && slots.length < ${number}) slots.push({ id: ${number}, html: '<div class="ad"></div>' });</script>
  <p class="meta"><time datetime="2026-01-01">1 January</time> &middot; <span class="by">by <b>Ada</b></span></p>
  <nav><a class="button" href="/blog/${number - 1}">Back ${ICON}</a> <a class="button" href="/blog/${number + 1}">Next ${ICON}</a></nav>
</section>`;

/** About 2 kB of dense markup round each of the elements. Each edition differs from all others throughout. */
export const cmsPage = (edition, elements) => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Edition ${edition}</title><style>.row > .col { float: left }</style></head>
<body><div id="page"><main>${elements.map((element, index) => section(edition * 100 + index, element)).join('')}</main></div></body></html>`;
