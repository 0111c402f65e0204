// The entry of icm-elements.all.js.
import './script-tag.js';
import '../define.js';
