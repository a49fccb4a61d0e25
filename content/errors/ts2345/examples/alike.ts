class UserId { private value = 0 }
class TeamId { private value = 0 }
interface Totals { sum: number }
abstract class Job {}

function find(id: UserId) {}
function save(row: Record<string, number>) {}
function start(type: new () => Job) {}

function demo(totals: Totals) {
  find(new TeamId()); //! TS2345
  save(totals); //! TS2345
  start(Job); //! TS2345
}
