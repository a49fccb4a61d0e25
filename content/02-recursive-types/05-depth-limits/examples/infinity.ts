type Outline = string | Outline[];
const talk: Outline[] = ["Intro", ["Why", ["How"]]];

const lines = talk.flat(Infinity); //! TS2589
//    ^?
console.log(lines);
//> [ 'Intro', 'Why', 'How' ]
