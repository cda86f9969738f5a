import { sha256 } from '@noble/hashes/sha2.js';
import type { EntityRule } from '../recognizer.js';

const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
const RIPPLE_BASE58 = 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz';
/** A version, a hash of 20 bytes and a checksum of 4. */
const ADDRESS_BYTES = 25;

/** The checksum of Bitcoin's older addresses, which Litecoin, Dogecoin, Tron and Ripple share. */
function passesBase58Check(value: string): boolean {
  const alphabet = value[0] === 'r' ? RIPPLE_BASE58 : BASE58;
  const bytes = new Uint8Array(ADDRESS_BYTES);
  for (const character of value) {
    let carry = alphabet.indexOf(character);
    if (carry < 0) return false;
    for (let at = ADDRESS_BYTES - 1; at >= 0; at--) {
      carry += (bytes[at] as number) * alphabet.length;
      bytes[at] = carry;
      carry >>= 8;
    }
    if (carry > 0) return false;
  }
  const hash = sha256(sha256(bytes.subarray(0, -4)));
  return bytes.subarray(-4).every((byte, at) => byte === hash[at]);
}

const BECH32 = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const BECH32_GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
/** What the checksum comes to under Bech32 and under Bech32m. */
const BECH32_RESIDUES = [1, 0x2bc830a3];
const BECH32_ADDRESS = /^(bc|tb|ltc|bnb|cosmos|osmo|addr)1([^1bio]+)$/;

function passesBech32(value: string): boolean {
  const [, network, data] = BECH32_ADDRESS.exec(value.toLowerCase()) ?? [];
  if (!network || !data) return false;
  const units = Array.from(network, (letter) => letter.charCodeAt(0));
  const symbols = [
    ...units.map((unit) => unit >> 5),
    0,
    ...units.map((unit) => unit & 31),
    ...Array.from(data, (character) => BECH32.indexOf(character)),
  ];
  let residue = 1;
  for (const symbol of symbols) {
    const overflow = residue >> 25;
    residue = BECH32_GENERATOR.reduce(
      (sum, term, bit) => ((overflow >> bit) & 1 ? sum ^ term : sum),
      ((residue & 0x1ffffff) << 5) ^ symbol,
    );
  }
  return BECH32_RESIDUES.includes(residue);
}

const ETHEREUM = /^0x[\da-fA-F]{40}$/;
/** The zero address, the address that coins are burnt at, and the like. */
const NOBODYS = /^0x(?:0{24}|[eE]{40}|[fF]{40})/;
const MONERO = /^[48][1-9A-HJ-NP-Za-km-z]{94}$/;

export const cryptoWalletRule = (): EntityRule => ({
  label: 'CRYPTO_WALLET',
  pattern: /(?<![\w+])[A-Za-z\d]{25,110}(?![\w+])/,
  accept([value], context) {
    if (NOBODYS.test(value) || !/\d/.test(value)) return false;
    if (context.label === 'CRYPTO_WALLET') return true;
    if (ETHEREUM.test(value)) return !context.isNamed || context.label !== 'OTHER';
    return MONERO.test(value) || passesBech32(value) || passesBase58Check(value);
  },
});
