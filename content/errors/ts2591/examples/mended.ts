function port(env: { PORT?: string }): number {
  return Number(env.PORT ?? 8080);
}

console.log(port({ PORT: "3000" }));
//> 3000
