/** What a JSON key says about the part that its member plays in labelling other values. */
export interface KeyRole {
  /** How surely the member names its sibling value. It is 0 if it does not. */
  readonly nameRank: number;
  /** The member is the value that a sibling names. */
  readonly isValue: boolean;
  /** The member lists the columns of a table. */
  readonly isColumns: boolean;
  /** The member holds the rows of a table. */
  readonly isRows: boolean;
}

/** A name of this rank or above is final. One below it, such as a `type`, yields to a later name. */
export const SURE_NAME_RANK = 2;

const NAMES_BY_RANK = [
  /^(?:id|type|title|system|question|(?:field|param|parameter|setting|secret)(?:id|type))$/,
  /^(?:k|field|header|param|parameter|property|attribute|setting|variable|var|option|column)$|key$/,
  /label$/,
  /name$/,
];
const VALUE = /values?$|^(?:v|val|default|answer|secretstring)$/;
const COLUMNS =
  /^(?:columns|cols|headers?|fields|keys|(?:column|field)(?:names|headers|metadata))$/;
const ROWS = /^(?:rows?|data|values|records|results?|dataarray|body)$/;
const LONGEST_KEY = 40;

export const NO_ROLE: KeyRole = { nameRank: 0, isValue: false, isColumns: false, isRows: false };

export function roleOfKey(key: string): KeyRole {
  if (key.length > LONGEST_KEY) return NO_ROLE;
  const plain = key.toLowerCase().replace(/[ _@-]/g, '');
  const role = {
    nameRank: NAMES_BY_RANK.findLastIndex((pattern) => pattern.test(plain)) + 1,
    isValue: VALUE.test(plain),
    isColumns: COLUMNS.test(plain),
    isRows: ROWS.test(plain),
  };
  return role.nameRank > 0 || role.isValue || role.isColumns || role.isRows ? role : NO_ROLE;
}
