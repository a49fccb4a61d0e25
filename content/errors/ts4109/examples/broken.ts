type Outline = Array<string | Outline[number]>; //! TS4109
