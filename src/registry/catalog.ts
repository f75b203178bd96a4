import * as oneValue from '../predicates/one-value.js';
import * as withParameters from '../predicates/with-parameters.js';
import { createWordTable, type WordTable } from './word-table.js';

export const catalog: WordTable = /* @__PURE__ */ createWordTable([oneValue, withParameters], 'catalog');
