type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType(x).is<T>()` compiles only when `x` has exactly the type `T`. */
export declare function expectType<Actual>(value: Actual): {
  is<Expected>(...mismatch: Identical<Actual, Expected> extends true ? [] : [actual: Actual, expected: Expected]): void;
  /** For a branded type: it fits `Expected`, and is neither `never` nor `any`. */
  fits<Expected>(
    ...mismatch: 0 extends 1 & Actual
      ? [any: true]
      : [Actual] extends [never]
        ? [never: true]
        : [Actual] extends [Expected]
          ? []
          : [actual: Actual]
  ): void;
  /** Some value of each member of `Expected` can still be there. */
  mayBe<Expected>(
    ...mismatch: false extends (
      Expected extends unknown ? ([Extract<Actual, Expected>] extends [never] ? false : true) : never
    )
      ? [actual: Actual]
      : []
  ): void;
};

/** A fresh value of a type, for a test to narrow. */
export declare function some<T>(): T;
