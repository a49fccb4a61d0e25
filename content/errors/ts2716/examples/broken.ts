interface Link<Self = Link> { //! TS2716
  next?: Self;
}
