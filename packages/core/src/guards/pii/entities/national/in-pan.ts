import type { EntityRule } from '../../recognizer.js';
import { nationalId } from './national-id.js';

export const inPanRule = (): EntityRule =>
  nationalId({
    label: 'IN_PAN',
    shape: /[A-Z]{5}\d{4}[A-Z]/,
    // The fourth letter is the kind of holder: person, company, trust and so on.
    isValid: (value) => /^...[ABCFGHJLPT]/.test(value),
    telling: /^(?:[A-Z\d]+|[a-z\d]+)$/,
  });
