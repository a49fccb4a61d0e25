export type Command<T> = keyof T;

export type Result<T, C> = unknown;

const tool = {
  version: () => "1.4.0",
  remote: {
    list: () => ["origin"],
    tags: { count: () => 12 },
  },
};

const command: Command<typeof tool> = "remote tags count";
const result: Result<typeof tool, typeof command> = 12;
