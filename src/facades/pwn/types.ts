import type { Tables } from '../shared/types/tables.js';
import type { Words } from '../../registry/types/words.js';
import type * as dialect from './dialect.js';

export interface BundleUtil {
  /** Adds a word. It throws for a name that pwn has, or that a bundle has added. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the original's predicates use their arguments unchecked
  addPredicate(name: string, predicate: (...args: any[]) => unknown): void;
}

interface PwnMembers<Users> {
  /**
   * Runs a bundle, which adds predicates.
   *
   * @example
   * pwn.use((util) => util.addPredicate('shout', (value) => value === 'HEY'));
   * isit('shout', 'HEY'); // true
   */
  use(bundle: (util: BundleUtil, is: Pwn<Users>) => void): void;
}

/** A table of predicates that bundles add to. */
export type Pwn<Users = TypekitPredicates> = PwnMembers<Users> & Tables<Words<Users, typeof dialect>>;
