interface Settings {
  theme: string;
  editor: { rulers: number[] };
}

const defaults: Readonly<Settings> = {
  theme: "light",
  editor: { rulers: [80] },
};

const mine = { ...defaults };
mine.editor.rulers.push(120);
console.log(defaults.editor.rulers);
//> [ 80, 120 ]
