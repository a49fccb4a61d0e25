/** What an exercise's `checks.ts` is written with. Call these at the top level, with a literal name. */
declare module "checks" {
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

  /** The body has no errors. It is never run. */
  export function compiles(name: string, use: (...given: never[]) => unknown): void;

  /** The body's last statement fails with one of these codes, and nothing else in it fails. It is never run. */
  export function rejects(
    name: string,
    codes: number | number[],
    misuse: (...given: never[]) => unknown,
  ): void;

  /** The two types are identical. */
  export function sameType<Actual, Expected>(name: string): Same<Actual, Expected>;

  /** The body returns exactly the type given to `is`. It is never run. */
  export function typeOf<Actual>(
    name: string,
    expression: (...given: never[]) => Actual,
  ): { is<Expected>(): Same<Actual, Expected> };

  /** The body compiles, and when run returns (or resolves to) the expected value, which must be a literal. */
  export function returns(name: string, expected: unknown, behaviour: () => unknown): void;

  /** The body compiles, and when run throws an error whose message includes the text. */
  export function throws(name: string, text: string, behaviour: () => unknown): void;

  /** Lets the answer use an escape hatch, up to this many times. */
  export function allow(escapes: { any?: number; cast?: number; nonNull?: number; declare?: number }): void;
}
