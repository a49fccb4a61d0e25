interface Folder {
  name: string;
  folders: Folder[];
}

const home: Folder = {
  name: "home",
  folders: [{ name: "photos", folders: [] }],
};

console.log(home.foldrs.length); //! TS2551
//> Uncaught TypeError: Cannot read properties of undefined (reading 'length')
