import { facadeCases } from './facades.js';
import { lockfileCases } from './lockfile.js';
import { orderCases } from './order.js';
import { predicateCases } from './predicates.js';
import { unionCases } from './union.js';

export const cases = [...predicateCases, ...facadeCases, ...orderCases, ...unionCases, ...lockfileCases];
