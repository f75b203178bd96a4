export { createIs, createIsit, createIsx, createPwn, createSchemas, createTypeFilter } from '../kit/factories.js';
export { createWords } from '../kit/words.js';
export type { KitWords } from '../registry/types/words.js';
