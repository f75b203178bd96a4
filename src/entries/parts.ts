export { mapParts } from '../operations/parts/map-parts.js';
export { partsOf } from '../operations/parts/parts-of.js';
export type { Parts } from '../operations/parts/types.js';
