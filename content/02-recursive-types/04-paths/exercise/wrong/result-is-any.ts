type Action<R> = (...args: never[]) => R;

export type Command<T> = {
  [K in keyof T & string]: T[K] extends Action<unknown>
    ? K
    : `${K} ${Command<T[K]>}`;
}[keyof T & string];

export type Result<T, C> = any;

const tool = {
  version: () => "1.4.0",
  remote: {
    list: () => ["origin"],
    tags: { count: () => 12 },
  },
};

const command: Command<typeof tool> = "remote tags count";
const result: Result<typeof tool, typeof command> = 12;
