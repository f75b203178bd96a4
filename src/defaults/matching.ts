import type { Matching } from '../facades/isx/types.js';
import { isx } from './isx.js';

export const match: Matching['match'] = isx.match;
export const schema: Matching['schema'] = isx.schema;
