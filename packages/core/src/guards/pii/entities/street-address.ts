import { anyOf, type EntityRule, pattern } from '../recognizer.js';

const oneOf = (words: string) => new RegExp(`(?:${words.trim().split(/\s+/).join('|')})`);
/** Each word as it is written in a sentence and on an envelope. */
const orCapitals = (words: string) => oneOf(`${words} ${words.toUpperCase()}`);

const NAME = /[A-ZÀ-Þ][A-Za-zÀ-ÿ'’.-]{0,24}/;
const HOUSE = /\d{1,5}[A-Za-z]?(?:[/-]\d{1,4})?/;
const repeated = (part: RegExp, least: number, most: number) =>
  new RegExp(`(?:${part.source}){${least},${most}}`);
const optional = (...parts: RegExp[]) => repeated(pattern(parts), 0, 1);

const STREET_TYPE =
  orCapitals(`Street St Avenue Ave Road Rd Boulevard Blvd Lane Ln Drive Dr Court Ct
  Place Pl Square Sq Terrace Way Circle Cir Parkway Pkwy Highway Hwy Crescent Close Trail Plaza
  Alley Gardens Grove Row Mews Loop Pike Crossing Heights Ridge`);
const UNIT = pattern([
  /\.?,? /,
  anyOf(orCapitals('Apartment Apt Suite Ste Unit Flat Floor'), /#/),
  /\.? ?#?(?:[A-Z]?\d{1,5}[A-Z]?|[A-Z])\b/,
]);
const TOWN = pattern([NAME, repeated(pattern([/ /, NAME]), 0, 2)]);
const POSTCODE = anyOf(
  /[A-Z]{2},? \d{5}(?:-\d{4})?/,
  /[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}/,
  /[A-Z]{2},? [A-Z]\d[A-Z] ?\d[A-Z]\d/,
);

/** 221B Baker Street, Flat 2, London NW1 6XE */
const ENGLISH = pattern([
  anyOf(
    pattern([
      HOUSE,
      / /,
      repeated(pattern([anyOf(NAME, /\d{1,3}(?:st|nd|rd|th)/), / /]), 1, 4),
      STREET_TYPE,
      /\b(?: [NS][EW]\b)?/,
    ]),
    /P\.? ?O\.? (?:Box|BOX) \d{1,6}/,
  ),
  optional(UNIT),
  optional(/\.?(?:,? |,?\r?\n)/, TOWN, /,? /, POSTCODE),
]);

const PARTICLES = /(?:(?:de|du|des|del|della|dei|di|da|do|dos|la|las|le|los) |[dl]['’]){0,2}/;
const ROMANCE_NAME = pattern([PARTICLES, NAME, repeated(pattern([/ /, PARTICLES, NAME]), 0, 3)]);

/** 12 rue de la Paix; Calle Mayor 5; Hauptstraße 7, 10115 Berlin */
const CONTINENTAL = pattern([
  anyOf(
    pattern([
      HOUSE,
      /(?: bis| ter)?,? /,
      oneOf('[Rr]ue [Aa]venue [Bb]oulevard [Cc]hemin [Aa]llée [Ii]mpasse [Qq]uai place route'),
      / /,
      ROMANCE_NAME,
    ]),
    pattern([
      oneOf('Calle Avenida Paseo Plaza Carrer Camino Via Viale Piazza Corso Rua Praça'),
      / /,
      ROMANCE_NAME,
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
  optional(/(?:, |,?\r?\n)(?:\d{4,5}|\d{3} \d\d)(?: [A-Z]{2})? /, /[A-ZÀ-Þ][A-Za-zÀ-ÿ-]{1,24}/),
]);

export const streetAddressRule: EntityRule = {
  label: 'STREET_ADDRESS',
  pattern: pattern([/(?<![\wÀ-ÿ$]|\d[.,:])/, anyOf(ENGLISH, CONTINENTAL), /(?!\w)/]),
  accept: () => true,
};
