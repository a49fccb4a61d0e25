type Zeros<N, Done extends 0[] = []> = Done["length"] extends N
  ? Done
  : Zeros<N, [...Done, 0]>;

type Fits = Zeros<999>["length"];
//   ^?
type TooMany = Zeros<1000>; //! TS2589
