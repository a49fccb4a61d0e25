enum Size { Small, Medium, Large }

const cups = {
  [Size.Small]: { ml: 200 },
  [Size.Medium]: { ml: 300 },
  [Size.Large]: { ml: 450 },
};

function pour(size: Size) {
  return cups[size].ml;
}

const written: Size = 7; //! TS2322

const fromRequest = Number("7");
pour(fromRequest);
//> Uncaught TypeError: Cannot read properties of undefined (reading 'ml')
