export type Command<T> = {
  [K in keyof T & string]: T[K] extends (...args: any[]) => any
    ? K
    : `${K} ${Command<T[K]>}`;
}[keyof T & string];

export type Result<T, C> = C extends `${infer Word} ${infer Rest}`
  ? Result<T[Word & keyof T], Rest>
  : T[C & keyof T] extends (...args: any[]) => infer R
    ? R
    : never;

const tool = {
  version: () => "1.4.0",
  remote: {
    list: () => ["origin"],
    tags: { count: () => 12 },
  },
};

const command: Command<typeof tool> = "remote tags count";
const result: Result<typeof tool, typeof command> = 12;
