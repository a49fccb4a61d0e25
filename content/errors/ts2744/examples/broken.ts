interface Codec<Output = Input, Input = string> { //! TS2744
  encode(input: Input): Output;
}
