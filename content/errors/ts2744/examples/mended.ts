interface Codec<Input = string, Output = Input> {
  encode(input: Input): Output;
}
