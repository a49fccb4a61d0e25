interface Folder { name: string; children: Folder[] }

const docs: Folder = { name: "docs", children: [] };
const root: Folder = { name: "/", children: docs }; //! TS2740
