interface Steps {
  host(host: string): Omit<this, "host">;
  user(user: string): Omit<this, "user">;
}

function connect(steps: Steps) {
  steps.host("db1").host("db2"); //! TS2339
  steps.host("db1").user("ada").host("db2");
}
