interface Draft extends Partial<Draft> { //! TS2310
  title: string;
}
