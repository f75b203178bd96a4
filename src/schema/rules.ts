// How each combinator builds its rule, under the combinator's name.
export { anyOfRule as anyOf } from './any-of.js';
export { mapRule as mapOf, recordRule as recordOf, setRule as setOf } from './collections.js';
export { schemaRule as schema } from './combinator.js';
export { exactRule as exact } from './exact.js';
export { lazyRule as lazy } from './lazy.js';
export {
  allOfRule as allOf,
  messageRule as message,
  notRule as not,
  nullableRule as nullable,
  oneOfRule as oneOf,
  optionalRule as optional,
} from './logic.js';
export { arrayRule as arrayOf, tupleRule as tupleOf } from './sequences.js';
