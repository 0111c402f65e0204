import './generated/define.js';
import './generated/define/data-icm.js';
