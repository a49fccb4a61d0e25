class Filter<Self extends Filter<Self>> {
  protected abstract self(): Self; //! TS1244
}
