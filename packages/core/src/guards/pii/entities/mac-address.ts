import { type EntityRule, pattern } from '../recognizer.js';

export const macAddressRule = (): EntityRule => ({
  label: 'MAC_ADDRESS',
  pattern: pattern(
    [
      /(?<!\w|(?:^|\W)[\da-f]{2,4}[:.-])/,
      /(?:[\da-f]{2}(?:(?::[\da-f]{2}){5}|(?:-[\da-f]{2}){5})|[\da-f]{4}(?:\.[\da-f]{4}){2}|[\da-f]{12})/,
      /(?!\w|[:.-][\da-f]{2,4}\b)/,
    ],
    'i',
  ),
  accept([value], context) {
    // The empty address and the broadcast address.
    if (/^(?:[0:.-]+|[f:.-]+)$/i.test(value)) return false;
    if (context.label === 'MAC_ADDRESS') return true;
    return value.length > 12 && (/[a-f]/i.test(value) || value[2] === ':');
  },
});
