export { createIs, createIsit, createIsx, createPwn, createSchemas, createTypeFilter } from '../kit/factories.js';
export { createWords, type KitWords } from '../kit/words.js';
