// The entry of icm-elements.js. It holds Lit, the catalogue, the two providers and what nearly every page shows;
// all else comes when a page uses it. The order matters: requests go out before any product is upgraded.
import './script-tag.js';
import '../shop/define.js';
import './load-elements.js';
import '../product/define.js';
