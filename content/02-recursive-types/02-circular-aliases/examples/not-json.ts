type Json =
  | string | number | boolean | null
  | Json[]
  | { [key: string]: Json };

function save(value: Json) {
  console.log(JSON.stringify(value));
}

interface Profile { language: string }
type ProfileAlias = { language: string };

const profile: Profile = { language: "cy" };
const aliased: ProfileAlias = profile;

save(profile); //! TS2345
save(aliased);
save({ ...profile });
//> {"language":"cy"}
//> {"language":"cy"}
//> {"language":"cy"}
