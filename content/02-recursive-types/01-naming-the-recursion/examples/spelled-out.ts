type Dict = Map<string, Map<string, null> | null>;

const root: Dict = new Map();
root.set("readme.txt", null);
root.set("photos", new Map());

const photos = root.get("photos");
photos?.set("cat.png", null);
photos?.set("holiday", new Map()); //! TS2345
