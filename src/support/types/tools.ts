/** Whether `T` is a union. A value of such a type is only one of its members, and nobody knows which. */
export type IsUnion<T, All = T> = true extends (T extends unknown ? ([All] extends [T] ? false : true) : never)
  ? true
  : false;

/** Whether two types are identical. `NoInfer` spares the compiler a search through their members for `T`. */
export type IsSame<A, B> =
  (<T>() => T extends NoInfer<A> ? 1 : 2) extends <T>() => T extends NoInfer<B> ? 1 : 2 ? true : false;

/**
 * `Known`, but while `Input` holds a type parameter the compiler treats it as `Meanwhile`. It leaves `any` out of an
 * undecided condition's constraint, and so looks up `generic`. Once decided, `any` looks up the index signature.
 */
export type WhenKnown<Input, Known, Meanwhile> = {
  [key: number]: Known;
  generic: Meanwhile;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only any looks up the index signature
}[[Input] extends [unknown] ? any : 'generic'];

/** `T` without the name of its alias, so that a program's declarations spell it out and need no export of ours. */
export type Unnamed<T> = [T][0];
