const add = (scores: readonly number[]) => scores.push(1); //! TS2339
