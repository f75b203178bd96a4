import { classIdentity } from '../../support/built-ins.js';
import { enumerableSymbols } from '../../support/properties.js';
import { prototypeOf } from '../../support/prototypes.js';
import { builtInContents, type ComparedContents } from './contents.js';

/** One meaning of deep equality. In all of them, an array or a typed array counts by its length and items alone. */
export interface EqualityRules {
  /** A token that equal objects share. */
  classOf(object: object): unknown;
  /** The keys that count besides the own enumerable strings. */
  symbolsOf(object: object): symbol[];
  contentsOf(object: object): ComparedContents;
}

export const byClassAndContent: EqualityRules = {
  classOf: (object) => classIdentity(prototypeOf(object)),
  symbolsOf: enumerableSymbols,
  contentsOf: builtInContents,
};
