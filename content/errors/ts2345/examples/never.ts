const show = {
  text: (value: string) => value.trim(),
  count: (value: number) => value.toFixed(),
};

function cell(kind: "text" | "count", value: string | number) {
  return show[kind](value); //! TS2345
}
