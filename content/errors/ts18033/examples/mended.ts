const planets = {
  Earth: { radius: 6371 },
  Mars: { radius: 3390 },
} as const;

type Planet = keyof typeof planets;
//   ^?
