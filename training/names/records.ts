// Writes invented records as forms, tables, JSON, XML, YAML and SQL, and as parsed objects.
import { type Example, fromMarked } from './example.js';
import type { Slots } from './slots.js';

/** A label, and the template of its values. */
type Column = readonly [label: string, template: string];

const OTHER_COLUMNS: readonly Column[] = [
  [
    '[Company|Company Name|Employer|Organization|Vendor|Supplier|Bank|Bank Name|Insurer|Insurance Provider|Merchant|Business Name|Carrier|School|Manufacturer]',
    '{company}',
  ],
  ['[Customer|Client|Provider|Payee|Bill To|From|Name|Account Name|Owner]', '{company}'],
  ['[Hospital|Facility|Facility Name|Clinic|Location]', '{hospital}'],
  [
    '[City|Town|Location|Place of Birth|City Name|Origin|Destination|Branch|Office|County|From|To]',
    '{city}',
  ],
  ['[State|Country|Region|Nationality|Country Name|Province]', '{region}'],
  [
    '[Address|Street|Street Address|Home Address|Street Name|Ship To]',
    '{street}[|, {city}|, {city}, {region}]',
  ],
  [
    '[Product|Product Name|Item|Item Name|Name|Model|Plan Name|Project Name|Description|Title|Tool|App Name]',
    '[{product}|{goods}]',
  ],
  ['[Title|Job Title|Position|Role|Occupation]', '{job}'],
  ['[Department|Team|Unit|Assigned To|Group Name|Specialty]', '{department}'],
  ['[Diagnosis|Condition|Reason for Visit|Problem]', '{condition}'],
  ['[Medication|Drug Name|Allergies|Prescription|Name]', '{drug}'],
  ['[Procedure|Test|Test Name|Service]', '{procedure}'],
  [
    '[Status|Type|Category|Priority|Gender|Race|Color|Tier|Religion|Language|Marital Status|Level]',
    '{status}',
  ],
  ['[Subject|Title|Section|Document|Event Name|Name|Topic]', '{heading}'],
  ['[Date|DOB|Date of Birth|Start Date|Created|Due Date]', '{date}'],
  [
    '[Room|Ward|Building|Floor|Site|Venue]',
    '[Maple|Oak|Cedar|Willow|Birch|Aspen|Rose|Holly|North|{city}|{last-word} Hall]',
  ],
  ['[Month|Day|Period]', '[{month}|{weekday}]'],
  [
    '[ID|MRN|Account Number|Policy Number|Employee ID|Patient ID|Customer ID|Age|Zip|SSN]',
    '[{number}|{code}]',
  ],
  ['[Email|Email Address|Contact|Username]', '{email}'],
  ['[Phone|Mobile|Contact Number|Tel]', '{phone}'],
  ['[Amount|Total|Salary|Balance|Price]', '{money}'],
  ['[Relationship|Relation]', '[Mother|Father|Spouse|Son|Daughter|Friend|Self|Sister]'],
  [
    '[Notes|Comment|Summary|Message|Memo|Text]',
    '[Call {name} back|Spoke to {name} on {weekday}|Paid in full|Moved to {city}|Referred by {doctor}|Will follow up|Prefers {brand}|{first} approved]',
  ],
  [
    '[Name|Host Name|File Name|Table Name|Role|Type|Model|Key|Font|Theme]',
    '[default|main|admin|user|assistant|search|prod|report|claude|jenkins|ruby|aurora|sans|build|lodash|nginx|Users|Settings|Untitled]',
  ],
];

function nameColumns(slots: Slots): Column[] {
  const kind = slots.between(0, 99);
  if (kind < 24) {
    const both: Column[] = [
      ['{first-label}', '{first}'],
      ['{last-label}', '{last}'],
    ];
    return slots.chance(0.8) ? both : both.reverse();
  }
  if (kind < 28) return [['{people-label}', '{full}[, |; | and ]{full}[|, {full}]']];
  if (kind < 31)
    return [
      ['[Name|Full Name|Patient|姓名|氏名|お名前|이름|Имя|ФИО|الاسم|שם|Όνομα]', '{other-script}'],
    ];
  if (kind < 34) return [['[Info|Entry|Ref|Data|Party|Col|Details]', '{full}']];
  const value = slots.pick([
    '{full}',
    '{full}',
    '{full}',
    '{full}',
    '{formal}',
    '{formal}',
    '{name}',
    '{name}',
    '{upper}',
    '[{titled}|{doctor}|{full}, {credential}]',
  ]);
  return [['{person-label}', value]];
}

function columnsOf(slots: Slots): Column[] {
  const columns = Array.from({ length: slots.between(1, 5) }, () => slots.pick(OTHER_COLUMNS));
  for (let groups = slots.pick([0, 1, 1, 1, 1, 2]); groups > 0; groups--) {
    columns.splice(
      slots.chance(0.4) ? 0 : slots.between(0, columns.length),
      0,
      ...nameColumns(slots),
    );
  }
  return columns.map(([label, template]) => [slots.fill(label), template]);
}

const wordsOf = (label: string) => label.replace("'s", '').toLowerCase().split(/[ /-]/);
const snakeCase = (label: string) => wordsOf(label).join('_');
const pascalCase = (label: string) =>
  wordsOf(label)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
const camelCase = (label: string) =>
  pascalCase(label).replace(/^./, (first) => first.toLowerCase());
const asWritten = (label: string) => label;
const sentenceCase = (label: string) => label.charAt(0) + label.slice(1).toLowerCase();
const upperCase = (label: string) => label.toUpperCase();

const KEY_STYLES = [snakeCase, snakeCase, camelCase, camelCase, pascalCase, asWritten];
const LABEL_STYLES = [
  asWritten,
  asWritten,
  asWritten,
  asWritten,
  sentenceCase,
  upperCase,
  snakeCase,
];
const PARENTS =
  'patient customer user employee data record contact order items results author account'.split(
    ' ',
  );

type Row = readonly (readonly [label: string, value: string])[];

function rowsOf(
  slots: Slots,
  styles: readonly ((label: string) => string)[],
  count: number,
): Row[] {
  const style = slots.pick(styles);
  const columns = columnsOf(slots);
  const casing = slots.between(0, 24);
  return Array.from({ length: count }, () => {
    slots.startText();
    return columns.map(([label, template]) => {
      const isName = /^\{(?:full|name|first|last|formal)\}$/.test(template);
      const value = slots.fill(isName && slots.chance(0.06) ? '{nobody}' : template);
      return [
        style(label),
        casing === 0 ? value.toLowerCase() : casing === 1 ? value.toUpperCase() : value,
      ] as const;
    });
  });
}

const FORM_LINES = [
  'L: V',
  'L: V',
  'L: V',
  'L: V',
  '**L:** V',
  '**L:** V',
  '**L**: V',
  '- L: V',
  '- **L:** V',
  '- **L**: V',
  '* L: V',
  'L - V',
  'L = V',
  'L="V"',
  'L:\nV',
  'L\nV\n',
  '**L:**\nV\n',
  'L:\tV',
  'L\tV',
  'L:    V',
  'L    V',
  '| L | V |',
  '| **L** | V |',
  'L: [V]',
  '<p><b>L:</b> V</p>',
  '<tr><td>L</td><td>V</td></tr>',
  '  L: "V"',
  '1. L: V',
  'L V',
];

function form(slots: Slots): string {
  const [row = []] = rowsOf(slots, LABEL_STYLES, 1);
  const layout = slots.pick(FORM_LINES);
  const blankShare = slots.pick([0, 0, 0, 0, 0, 0, 0, 0.3, 1]);
  const blank = slots.pick(['', '', '________']);
  const lines = row.map(([label, value]) =>
    layout.replace(/[LV]/g, (mark) =>
      mark === 'L' ? label : slots.chance(blankShare) ? blank : value,
    ),
  );
  const isInline = layout === 'L: V' && slots.chance(0.4);
  const heading = layout.startsWith('|')
    ? '[\\| Field \\| Value \\|\\n\\|---\\|---\\|\\n|]'
    : '[||{heading}\\n|**{heading}**\\n\\n|## {heading}\\n|{heading}:\\n]';
  return (
    slots.fill(heading) +
    lines.join(
      isInline
        ? slots.pick([', ', '; ', ' | ', '  ', ' ', '. '])
        : slots.pick(['\n', '\n', '\n', '  \n', '\n\n']),
    )
  );
}

function table(slots: Slots): string {
  const rows = rowsOf(slots, [...LABEL_STYLES, ...KEY_STYLES], slots.between(1, 5));
  const header = (rows[0] as Row).map(([label]) => label);
  const body = rows.map((row) => row.map(([, value]) => value));
  const lines = slots.chance(0.88) ? [header, ...body] : body;
  const quoted = (cell: string) => (cell.includes(',') ? `"${cell}"` : cell);
  const joined = (write: (cells: string[]) => string) => lines.map(write).join('\n');
  return slots.pick([
    () => joined((cells) => cells.map(quoted).join(',')),
    () => joined((cells) => cells.map(quoted).join(',')),
    () => joined((cells) => cells.map(quoted).join(', ')),
    () => joined((cells) => cells.map((cell) => `"${cell}"`).join(',')),
    () => joined((cells) => cells.join(';')),
    () => joined((cells) => cells.join('\t')),
    () => joined((cells) => cells.join(' | ')),
    () => joined((cells) => cells.map((cell) => `${cell}  `.padEnd(22)).join('')),
    () => joined((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`),
    () =>
      joined((cells) => `| ${cells.join(' | ')} |`).replace(
        '\n',
        `\n|${'---|'.repeat(header.length)}\n`,
      ),
    () =>
      joined((cells) => `| ${cells.map((cell) => cell.padEnd(18)).join(' | ')} |`).replace(
        '\n',
        `\n|${`${'-'.repeat(20)}|`.repeat(header.length)}\n`,
      ),
    () =>
      `INSERT INTO records (${header.map(snakeCase).join(', ')}) VALUES\n${body.map((cells) => `('${cells.join("', '")}')`).join(',\n')};`,
  ])();
}

function serialised(slots: Slots): string {
  const rows = rowsOf(slots, KEY_STYLES, slots.between(1, 2));
  const parent = slots.pick(PARENTS);
  const objects = rows.map((row) => Object.fromEntries(row));
  const json = () =>
    JSON.stringify(
      slots.pick([objects[0], { [parent]: objects[0] }, { [parent]: objects }]),
      null,
      slots.pick([0, 1, 2, 2]),
    );
  const fields = (write: (label: string, value: string) => string, separator: string) =>
    rows
      .flat()
      .map(([label, value]) => write(label.replaceAll(' ', ''), value))
      .join(separator);
  return slots.pick([
    json,
    json,
    json,
    () => json().replace(/\s*\n\s*/g, ' '),
    () =>
      json()
        .replace(/\s*\n\s*/g, ' ')
        .replaceAll('"', "'"),
    () => `{ ${fields((label, value) => `${label}: '${value}'`, ', ')} }`,
    () =>
      `[${fields((label, value) => `{"${parent === 'data' ? 'name' : 'field'}": "${label}", "value": "${value}"}`, ', ')}]`,
    () =>
      `<${parent}>\n${fields((label, value) => `  <${label}>${value}</${label}>`, '\n')}\n</${parent}>`,
    () => `<${parent} ${fields((label, value) => `${label}="${value}"`, ' ')}/>`,
    () => `${parent}:\n${fields((label, value) => `  ${label}: ${value}`, '\n')}`,
    () =>
      slots.fill(
        '"name": \\[\\{"use": "official", "family": "{last}", "given": \\["{first}"[|, "{middle}"]\\]\\}\\], "address": \\[\\{"city": "{city}"\\}\\]',
      ),
  ])();
}

function list(slots: Slots): string {
  const [label, item] = slots.pick([
    ['{people-label}', '{full}'],
    ['{people-label}', '{name}'],
    ['{people-label}', '{full}[ ({job})|, {job}| - {company}]'],
    ['[Cities|Locations|Offices|Stops]', '{city}'],
    ['[Vendors|Clients|Partners|Sponsors]', '{company}'],
    ['[Tools|Items|Products|Skills]', '[{product}|{goods}]'],
    ['[Medications|Allergies]', '{drug}'],
    ['[Contents|Agenda]', '{heading}'],
  ] as const);
  const items = Array.from({ length: slots.between(2, 6) }, () => slots.fill(item));
  const bullet = slots.pick(['\n- ', '\n', '\n* ', '\n  • ']);
  const heading = slots.fill(label);
  return slots.pick([
    `${heading}:${bullet}${items.join(bullet)}`,
    `${heading}: ${items.join(', ')}`,
    `"${snakeCase(heading)}": ${JSON.stringify(items)}`,
    `**${heading}**${items.map((one, index) => `\n${index + 1}. ${one}`).join('')}`,
    items.join('\n'),
  ]);
}

/** One record as text, with its names marked. */
export const recordText = (slots: Slots): string =>
  slots.pick([form, form, form, form, table, table, table, serialised, serialised, list])(slots);

/** The values of one parsed object, each under its key, as guards are given them. */
export function recordValues(slots: Slots): Example[] {
  const [row = []] = rowsOf(slots, KEY_STYLES, 1);
  const parent = slots.pick(['$', `$.${slots.pick(PARENTS)}`, `$.${slots.pick(PARENTS)}[0]`]);
  return row.map(([key, value]) => ({ ...fromMarked(value), key, path: `${parent}.${key}` }));
}
