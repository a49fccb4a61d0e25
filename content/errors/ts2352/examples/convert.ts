const port = "8080" as number; //! TS2352

class Metres { private value = 0 }
class Feet { private value = 0 }
const height = new Feet() as Metres; //! TS2352

function parse<T extends Date>(text: string) {
  return text as T; //! TS2352
}
