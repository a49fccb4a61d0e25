type At<T, Path> = Path extends `${infer Head}.${string}`
  ? Head extends keyof T ? T[Head] : never
  : never;

type User = At<{ user: { id: number } }, "user.id">;
//   ^?
