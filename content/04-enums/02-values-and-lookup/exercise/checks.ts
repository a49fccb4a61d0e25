import { rejects, returns, throws, typeOf } from "checks";
import { Coded, Country, Currency } from "./solution";

typeOf("Currency.all() is typed as currencies", () => Currency.all()).is<Currency[]>();

typeOf("Country.fromCode gives a Country", () => Country.fromCode(250)).is<Country>();

returns("Each currency is listed once, in order", [978, 840, 392], () => Currency.all().map((each) => each.code));

returns("A shared code finds each class's own constant", [true, true], () => [
  Country.fromCode(840) === Country.USA,
  Currency.fromCode(840) === Currency.USD,
]);

returns("A constant with its own body is found", 0, () => Currency.fromCode(392).decimals());

throws("A currency's code is not a country's", "Unknown Country code 978", () => Country.fromCode(978));

throws("The error names the class and the code", "Unknown Currency code 1", () => Currency.fromCode(1));

returns("A new subclass gets both methods", [1, true], () => {
  class Port extends Coded {
    static readonly HTTPS = new Port(443);
    secure = true;
  }
  return [Port.all().length, Port.fromCode(443).secure];
});

rejects("Outside code cannot make a new constant", [2673, 2674], () => new Country(1));
