import { classIdentity } from '../support/built-ins.js';
import { prototypeOf } from '../support/prototypes.js';
import { builtInContents, type Contents } from './contents.js';

/** One meaning of deep equality. In all of them, an array or a typed array counts by its length and items alone. */
export interface EqualityRules {
  /** A token that equal objects share. */
  classOf(object: object): unknown;
  /** Whether symbol keys count, as well as string keys. */
  readonly hasSymbolKeys: boolean;
  contentsOf(object: object): Contents;
}

export const byClassAndContent: EqualityRules = {
  classOf: (object) => classIdentity(prototypeOf(object)),
  hasSymbolKeys: true,
  contentsOf: builtInContents,
};
