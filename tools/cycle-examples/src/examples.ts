import { openShop as callback } from './callback/app.js';
import { openShop as cycle } from './cycle/app.js';
import { openShop as demotion } from './demotion/app.js';
import { openShop as escalation } from './escalation/app.js';

export const examples = { cycle, callback, demotion, escalation };
