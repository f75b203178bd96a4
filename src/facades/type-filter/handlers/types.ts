/* eslint-disable @typescript-eslint/no-explicit-any -- what flows through a list, and through shared options, has no type that can be known */

/** Under `once`, a list returns its first result that is truthy, or that this function accepts. */
export type Once = boolean | ((result: any) => unknown);

/** What a caller may pass as options. Handlers share the object, and may keep their own state on it. */
export interface FilterOptions {
  type?: string;
  className?: string;
  once?: Once;
  rootHandler?: unknown;
  [key: string]: any;
}

/** The options as a handler sees them. */
export interface HandlerOptions extends FilterOptions {
  type: string;
  className: string;
}

export type HandlerFunction<Value = any, Result = unknown> = (
  value: Value,
  options: HandlerOptions,
  ...rest: any[]
) => Result;

/** A function, a list of handlers or a table of handlers. */
export type Handler = HandlerFunction | readonly Handler[] | { readonly [key: string]: Handler | undefined };

export type ErrorData = Readonly<
  Record<string, HandlerFunction | string | number | bigint | boolean | symbol | object | null | undefined>
>;

export interface CallHandler {
  (value: unknown): unknown;
  readonly args: (...args: unknown[]) => (value: unknown) => unknown;
}

export interface NestedHandlers {
  /** Sends the value through the root handler again. */
  readonly recheck: (value: unknown, options: HandlerOptions, ...rest: unknown[]) => unknown;
  /** The list `[call, recheck]`. `callRecheck.args(…)` is the same with arguments. */
  readonly callRecheck: readonly Handler[] & { readonly args: (...args: unknown[]) => readonly Handler[] };
  /** A handler that sends each item of an array through `handler`, with options of its own. */
  readonly map: (handler: Handler) => (value: unknown, options?: HandlerOptions, ...rest: unknown[]) => unknown[];
  /** Takes its value for a handler, and returns a function that sends values through it. */
  readonly handler: (
    handler: unknown,
    options?: HandlerOptions,
    ...rest: unknown[]
  ) => (value?: unknown, ...rest: unknown[]) => unknown;
}
