// The entry of icm-elements.js. It holds Lit, the catalogue, the two providers and what nearly every page shows;
// all else comes when a page uses it. The order matters: requests go out before any product is upgraded.
// Libraries first: gzip looks back only 32 kB, so our own code compresses better in one piece.
import 'lit';
import '@lit/context';
import './chunks.js';
import './script-tag.js';
import '../debug/start.js';
import '../../components/content/shop/define.js';
import './load-elements.js';
import '../../components/product/product/define.js';
