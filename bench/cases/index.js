import { facadeCases } from './facades.js';
import { lockfileCases } from './lockfile.js';
import { orderCases } from './order.js';
import { predicateCases } from './predicates.js';
import { protocolCases } from './protocol.js';
import { unionCases } from './union.js';

export const cases = [
  ...predicateCases,
  ...facadeCases,
  ...orderCases,
  ...unionCases,
  ...protocolCases,
  ...lockfileCases,
];
