type DeepReadonly<T> = T extends object
  ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : T;

//--
const post: DeepReadonly<{ sent: Date }> = { sent: new Date(0) };
post.sent.getTime(); //! TS2349
