interface Options { retries?: number; timeout?: number }

const options: Options = { retries: 3 };
