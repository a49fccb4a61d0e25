import { verify, verifyJavaAndCSharp } from "./commands/verify.ts";
import { UserError } from "./finding.ts";
const [command, ...rest] = process.argv.slice(2);
try {
  await (command === "verify" ? verify : verifyJavaAndCSharp)(undefined, rest);
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
