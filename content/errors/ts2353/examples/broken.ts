interface Options { retries?: number; timeout?: number }

const options: Options = { attempts: 3 }; //! TS2353
