import type { EntityRule } from '../../recognizer.js';
import { nationalId } from './national-id.js';

export const ukNinoRule = (): EntityRule =>
  nationalId({
    label: 'UK_NINO',
    shape: /[A-Z]{2}[ -]?\d\d[ -]?\d\d[ -]?\d\d(?:[ -]?[A-D])?/,
    isValid: (value) => /^(?!BG|GB|KN|NK|NT|TN|ZZ)[^DFIQUV][^DFIOQUV]\d{6}[A-D]$/.test(value),
    telling: /^[A-Z]{2}.*[A-D]$/i,
  });
