type Row<N, Seen extends 0[] = []> =
  Seen["length"] extends N ? Seen : Row<N, [0, ...Seen]>;

type Width = Row<200>["length"];
//   ^?
