import { LINE_PREFIX } from '../../reading/line-prefix.js';
import { anyOf, type EntityRule, pattern } from '../recognizer.js';

const oneOf = (words: string) => new RegExp(`(?:${words.trim().split(/\s+/).join('|')})`);
/** Each word as it is written in a sentence and on an envelope. */
const orCapitals = (words: string) => oneOf(`${words} ${words.toUpperCase()}`);

const NAME = /[A-ZÀ-Þ][A-Za-zÀ-ÿ'’.-]{0,24}/;
const HOUSE = /\d{1,5}[A-Za-z]?(?:[/-]\d{1,4})?/;
const repeated = (part: RegExp, least: number, most: number) =>
  new RegExp(`(?:${part.source}){${least},${most}}`);
const optional = (...parts: RegExp[]) => repeated(pattern(parts), 0, 1);

/** A line break, with the indent or the prefix of the next line. */
const nextLine = () =>
  new RegExp(String.raw`,? {0,2}(?:\r?\n${LINE_PREFIX}?[ \t]{0,24}|\\n|<br ?/?>\s{0,24})`);

const STREET_TYPES = `Street St Avenue Ave Road Rd Boulevard Blvd Lane Ln Drive Dr Court Ct Place Pl
  Square Sq Terrace Way Circle Cir Parkway Pkwy Highway Hwy Crescent Close Trail Plaza Alley Gardens
  Grove Row Mews Loop Pike Crossing Heights Ridge`;
const COUNTRIES = `USA U\\.S\\.A\\. United\\x20States(?:\\x20of\\x20America)? UK United\\x20Kingdom England
  Scotland Wales Ireland Canada Australia Germany Deutschland France Spain España Italy Italia
  Netherlands Nederland Austria Österreich Switzerland Schweiz Sweden Sverige Portugal`;

/** 221B Baker Street, Flat 2, London NW1 6XE, on one line or on several. */
function englishAddress(): RegExp {
  const separator = anyOf(nextLine(), /,? /);
  const unit = pattern([
    anyOf(orCapitals('Apartment Apt Suite Ste Unit Flat Floor Building Room'), /#/),
    /\.? ?#?(?:[A-Z]?\d{1,5}[A-Z]?|[A-Z])\b/,
  ]);
  const place = pattern([NAME, repeated(pattern([/ (?:upon |on )?/, NAME]), 0, 2)]);
  const postcode = anyOf(
    /\d{5}(?:-\d{4})?/,
    /[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}/,
    /[A-Z]\d[A-Z] ?\d[A-Z]\d/,
    /(?<=(?:NSW|VIC|QLD|WA|SA|TAS|ACT|NT) {1,2})\d{4}/,
  );
  const street = pattern([
    HOUSE,
    / /,
    repeated(pattern([anyOf(NAME, /\d{1,3}(?:st|nd|rd|th)/), / /]), 1, 4),
    orCapitals(STREET_TYPES),
    /\b(?: [NS][EW]\b)?/,
  ]);
  // A district, a town and a county or state may come before the postcode.
  const places = pattern([place, repeated(pattern([anyOf(nextLine(), /, /), place]), 0, 2)]);
  return pattern([
    optional(unit, separator),
    anyOf(street, /P\.? ?O\.? (?:Box|BOX) \d{1,6}/),
    optional(/\.?/, separator, anyOf(unit, /\d{1,2}(?:st|nd|rd|th) Floor/)),
    optional(/\.?/, separator, places, anyOf(separator, / {2}/), postcode, optionalCountry()),
  ]);
}

const optionalCountry = () => optional(anyOf(nextLine(), /, /), oneOf(COUNTRIES));

const PARTICLES = /(?:(?:de|du|des|del|della|dei|di|da|do|dos|la|las|le|los) |[dl]['’]){0,2}/;
const romanceName = () =>
  pattern([PARTICLES, NAME, repeated(pattern([/ /, PARTICLES, NAME]), 0, 3)]);

/** 12 rue de la Paix; Calle Mayor 5; Hauptstraße 7, 10115 Berlin */
const continentalAddress = () =>
  pattern([
    anyOf(
      pattern([
        HOUSE,
        /(?: bis| ter)?,? /,
        oneOf('[Rr]ue [Aa]venue [Bb]oulevard [Cc]hemin [Aa]llée [Ii]mpasse [Qq]uai place route'),
        / /,
        romanceName(),
      ]),
      pattern([
        oneOf('Calle Avenida Paseo Plaza Carrer Camino Via Viale Piazza Corso Rua Praça'),
        / /,
        romanceName(),
        /,? (?:n[º°.] ?)?/,
        HOUSE,
      ]),
      pattern([
        NAME,
        oneOf(
          '[Ss]tra(?:ß|ss)e [Ss]tr\\. [Ww]eg [Pp]latz [Aa]llee gasse damm straat laan gracht plein gatan vägen vej gade veien',
        ),
        / /,
        HOUSE,
      ]),
      pattern([NAME, / /, oneOf('Stra(?:ß|ss)e Str\\. Weg Platz Allee'), / /, HOUSE]),
    ),
    optional(
      anyOf(nextLine(), /, /),
      /(?:\d{4,5}|\d{3} \d\d)(?: [A-Z]{2})? /,
      /[A-ZÀ-Þ][A-Za-zÀ-ÿ-]{1,24}/,
      optionalCountry(),
    ),
  ]);

export const streetAddressRule = (): EntityRule => ({
  label: 'STREET_ADDRESS',
  pattern: pattern([
    /(?<![\wÀ-ÿ$]|\d[.,:])/,
    anyOf(englishAddress(), continentalAddress()),
    /(?!\w)/,
  ]),
  accept: () => true,
});
