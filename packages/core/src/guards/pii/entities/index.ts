import { type EntityRule, type Recognizer, soleRecognizer } from '../recognizer.js';
import { bankAccountRule } from './bank-account.js';
import { cryptoWalletRule } from './crypto-wallet.js';
import { dateOfBirthRule } from './date-of-birth.js';
import { drivingLicenceRule } from './driving-licence.js';
import { emailRecognizer } from './email.js';
import { healthRecordNumberRule } from './health-record-number.js';
import { ipv6Recognizer } from './ipv6.js';
import { macAddressRule } from './mac-address.js';
import { brCpfRule } from './national/br-cpf.js';
import { caSinRule } from './national/ca-sin.js';
import { esDniRule } from './national/es-dni.js';
import { inAadhaarRule } from './national/in-aadhaar.js';
import { inPanRule } from './national/in-pan.js';
import { ukNhsNumberRule } from './national/uk-nhs-number.js';
import { ukNinoRule } from './national/uk-nino.js';
import { usRoutingNumberRule } from './national/us-routing-number.js';
import { numberRecognizer } from './numbers.js';
import { passportRule } from './passport.js';
import { streetAddressRule } from './street-address.js';

const NUMBERS = ['PHONE', 'SSN', 'CREDIT_CARD', 'IP_ADDRESS', 'IBAN'] as const;
export const DEFAULT_ENTITIES = ['EMAIL', ...NUMBERS] as const;

const OPT_IN = {
  MAC_ADDRESS: macAddressRule,
  DATE_OF_BIRTH: dateOfBirthRule,
  PASSPORT: passportRule,
  STREET_ADDRESS: streetAddressRule,
  US_ROUTING_NUMBER: usRoutingNumberRule,
  UK_NINO: ukNinoRule,
  UK_NHS_NUMBER: ukNhsNumberRule,
  CA_SIN: caSinRule,
  IN_AADHAAR: inAadhaarRule,
  IN_PAN: inPanRule,
  BR_CPF: brCpfRule,
  ES_DNI: esDniRule,
  BANK_ACCOUNT: bankAccountRule,
  DRIVING_LICENCE: drivingLicenceRule,
  CRYPTO_WALLET: cryptoWalletRule,
  HEALTH_RECORD_NUMBER: healthRecordNumberRule,
} satisfies Record<string, () => EntityRule>;

/** A kind of personal data that `piiRedactor` can find. */
export type PiiEntity = (typeof DEFAULT_ENTITIES)[number] | keyof typeof OPT_IN;

export const ENTITIES = [...DEFAULT_ENTITIES, ...(Object.keys(OPT_IN) as PiiEntity[])] as const;

/** What it takes to find `wanted`, the most specific first. They may find other entities too. */
export function recognizersFor(wanted: ReadonlySet<string>): Recognizer[] {
  const recognizers = Object.entries(OPT_IN)
    .filter(([entity]) => wanted.has(entity))
    .map(([, rule]) => soleRecognizer(rule()));
  if (wanted.has('EMAIL')) recognizers.push(emailRecognizer);
  if (wanted.has('IP_ADDRESS')) recognizers.push(ipv6Recognizer());
  if (NUMBERS.some((entity) => wanted.has(entity))) recognizers.push(numberRecognizer());
  return recognizers;
}
