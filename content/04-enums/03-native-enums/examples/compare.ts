enum Size { Small, Medium, Large }
enum Roast { Light, Dark }

function compare(size: Size, roast: Roast) {
  console.log(size === roast); //! TS2367
  console.log(size < roast);
}

compare(Size.Small, Roast.Dark);
//> false
//> true
