type Theme = Readonly<{ ink: string }>;

const theme: Theme = { ink: "black" };
