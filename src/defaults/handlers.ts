import type { NestedHandlers } from '../facades/type-filter/handlers/types.js';
import { typeFilter } from './type-filter.js';

export const recheck: NestedHandlers['recheck'] = typeFilter.recheck;
export const callRecheck: NestedHandlers['callRecheck'] = typeFilter.callRecheck;
export const map: NestedHandlers['map'] = typeFilter.map;
export const handler: NestedHandlers['handler'] = typeFilter.handler;
