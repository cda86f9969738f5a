import { anyOf, type EntityRule } from '../recognizer.js';

/** As in `Chrome/120.0.0.1`, `lib-1.2.3.4`, `lib==1.2.3.4` and `v1.2.3.4`. */
const AFTER_PRODUCT = /(?<=(?:^|[\s("'])[A-Za-z]{2,24}\/|[A-Za-z]-?|[=<>~]=|[\^~§] ?)(?<!\\[nrt])/y;

/** The unspecified, loopback and local multicast addresses, and masks: the same for everyone. */
const NOBODYS = /^(?:0\.0|127\.0|224\.0|239\.255|255\.255|255\.0)\./;

/** As in `AssemblyVersion("`. */
const IN_CALL = /(?<=\(["']?)/y;

const OUT_OF_RANGE = /25[6-9]|2[6-9]\d|[3-9]\d\d/;

/** Addresses that could as well be something else. */
const DOUBTFUL = anyOf(
  /^\d\.1?\d\.|^(?!10)[12]\d\.1?\d\.1?\d\.\d\d?$/, // versions and section numbers
  /\.0\.0$/, // versions and networks
  /^0|\.0\d/, // thousands and telephone numbers
);
/** Most addresses are none of the three, and one test tells that. */
const UNUSUAL = anyOf(NOBODYS, OUT_OF_RANGE, DOUBTFUL);
const PUBLIC_RESOLVER = /^([189])\.\1\.\1\.\1$/;

export const ipv4Rule: EntityRule = {
  label: 'IP_ADDRESS',
  opensWith: [1, 3],
  thenComes: '.',
  // A zero before a prefix length is a network, which is nobody's address.
  pattern: /(?<!\d\.?)(?:\d{1,3}\.){3}(?!0\/\d)\d{1,3}(?![\dA-Za-z]|\.\d)/,
  accept([value], context) {
    const isUnusual = UNUSUAL.test(value);
    if (isUnusual && NOBODYS.test(value)) return false;
    const { label } = context;
    if (label === 'IP_ADDRESS') return true;
    if (label === 'VERSION' || label === 'PHONE') return false;
    if ((isUnusual && OUT_OF_RANGE.test(value)) || context.followsMark(AFTER_PRODUCT)) return false;
    if (context.followsMark(IN_CALL) && context.isNear('VERSION')) return false;
    if (!isUnusual || !DOUBTFUL.test(value) || PUBLIC_RESOLVER.test(value)) return true;
    return context.mentions('IP_ADDRESS') && !context.mentions('VERSION');
  },
};
