// How each combinator builds its rule, under the combinator's name.
export { anyOfRule as anyOf } from './any-of.js';
export { recordRule as recordOf, setRule as setOf, mapRule as mapOf, exactRule as exact } from './collections.js';
export { schemaRule as schema } from './combinator.js';
export { lazyRule as lazy } from './lazy.js';
export {
  optionalRule as optional,
  nullableRule as nullable,
  oneOfRule as oneOf,
  allOfRule as allOf,
  messageRule as message,
  notRule as not,
} from './logic.js';
export { arrayRule as arrayOf, tupleRule as tupleOf } from './sequences.js';
