export const ALLOWED_TAGS = (
  'a abbr b blockquote br caption code dd del div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins li mark ol p pre q s small ' +
  'span strong sub sup table tbody td tfoot th thead tr u ul'
).split(' ');

// No class, id, part or style: ICM's text must not reach into the element's own looks.
export const ALLOWED_ATTR = [
  'alt',
  'colspan',
  'dir',
  'height',
  'href',
  'lang',
  'rowspan',
  'scope',
  'src',
  'title',
  'width',
];
