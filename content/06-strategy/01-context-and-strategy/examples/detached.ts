class Caption {
  private style = { unit: "ms" };
  write(value: number) { return `${value} ${this.style.unit}`; }
}

const caption = new Caption();
console.log([120].map((value) => caption.write(value)));
console.log([120].map(caption.write));
//> [ '120 ms' ]
//> Uncaught TypeError: Cannot read properties of undefined (reading 'style')
