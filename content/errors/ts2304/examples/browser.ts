function load(target: HTMLElement) { //! TS2304
  const address = window.location.href; //! TS2304
  return fetch(address); //! TS2304
}
