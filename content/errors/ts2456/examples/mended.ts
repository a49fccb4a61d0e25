type Settings = { [key: string]: string | Settings };

const settings: Settings = { editor: { font: "mono" } };
