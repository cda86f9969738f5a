import { ENTITIES } from '../src/guards/pii/entities/index.js';
import { piiRedactor } from '../src/guards/pii/index.js';

export const everyEntity = (options?) => piiRedactor({ entities: ENTITIES, ...options });

/** The text with what the guard finds in it between « and ». */
export function marked(guard, text) {
  const { spans = [] } = guard.validate({ text, stage: 'output' });
  return spans.reduceRight(
    (result, { start, end }) =>
      `${result.slice(0, start)}«${result.slice(start, end)}»${result.slice(end)}`,
    text,
  );
}

export const unmarked = (sample) => sample.replace(/[«»]/g, '');

/** By entity: texts with its values marked, then near misses, which have no marks. */
export const DEFAULT_SAMPLES = {
  EMAIL: [
    'mail «kit@example.org».',
    '<«first.last+tag@mail.example.co.uk»>, «KIT@EXAMPLE.ORG»',
    "email='«o'brien@example.ie»' or b'«kit@example.org»'",
    '«jürgen.müller@bücher.example» и «иван@пример.рф»',
    '_«kit@example.org»_ «kit\\_m@example.org»',
    '宛先は«kit@example.org»です',
    '/unsubscribe?to=«kit%40example.org»&x=1',
    '"note": "hello\\n«kit@example.org»"',
    '«2125550147@sms.example.net»',
    '«a.very.long.mailbox.name.of.more.than.thirty.two@example.org»',
    '«ｋｉｔ＠ｅｘａｍｐｌｅ．ｏｒｇ» «ki\u200bt@exam\u00adple.org»',
    'logo@2x.png react@18.2.0 @scope/name user@localhost x@self.weight',
    'git@example.com:team/repo.git ssh root@host.example.com',
    'postgres://app:pw@db.example.com/main',
  ],
  PHONE: [
    '«(212) 555-0147», «212.555.0147» or «+1-212-555-0147x204»',
    '«001-212-555-0147» «1-800-555-0199 ext. 12» «1-800-FLO-WERS»',
    'Suite 200 «212-555-0147» «212-555-0148»',
    '«+44 (0)20 7946 0958», «+33 6 12 34 56 78», «+4915123456789», «(+34) 612 345 678»',
    '(«+44 20 7946 0958»)',
    '«020 7946 0958», «06.12.34.56.78», «030 / 1234567», «(11) 91234-5678», «138-0013-8000»',
    'Fax no.: «9498777106»',
    'Telefonnummer «612 345 678», numéro de téléphone : «61234567»',
    'call the branch at «467 3395» or «467 3396»',
    'To report a claim: «1-800-555-0199»',
    'Phone (with area code): «212-555-0147»',
    'questions about your order at «212-555-0147»',
    'Ask about your card at «212-555-0147» or your account on «020 7946 0958»',
    '«212—555—0147», «090ー1234ー5678», us—«212-555-0147»/«212-555-0148»',
    'Call «5551234567», WhatsApp «5511912345678», matrix(1 .0377 2.7234)',
    '{"system": "phone", "value": "«32-245-95-86»"}',
    'Phone: ____«975 37 34 05»____',
    '<th>Fax</th>\n<td class="value">«61234567»</td>',
    'Call us about invoice 212-555-0147, {"calls": 61234567, "mobile_users": 61234567}',
    'T: «41 312 48 48» and «416 60 039» (mobile)',
    '<Phone><Number>«2125550147»</Number></Phone><Zip>12345678</Zip>',
    'PER*IC*DESK*TE*«2125550147»~ COM+«2125550147»:TE',
    '電話番号は«０３－１２３４－５６７８»です',
    '«212\u2011555\u20110147» «+44\u00a020\u00a07946\u00a00958» هاتف «٠٥٠١٢٣٤٥٦٧»',
    'order 212-555-0147, INV-212-555-0147, id 2125550147',
    'call between 10.00-12.00 or call on 2026-03-14',
    'Phone «212-555-0147». Capital of 794 126 918',
    '+37.7749295 +1 250 000 x +1234567 +2026-03-14',
    'ZIP 02134-1234, drawn 04 11 23 35 42, bytes 13 de 02 00 00 00 05',
    'message 4524486420 at 1767225600',
    'https://wa.me/«4915123456789»?text=hi whatsapp://send?phone=%2B«5511912345678» {"wa_id": "«4915123456789»"}',
    'to «4915123456789»:12@lid',
    'Layer widths: 384 768 3072. Scores were 412 873 2291, then 256 512 1024',
    'Daily signups: 412 873 2291',
    'Kit Lee: «412 873 2291», for bookings: «412 873 2291»',
  ],
  SSN: [
    '«536-22-8145», «536 22 8145» and «536.22.8145»',
    'SSN: «536228145», social security number is «000-12-3456»',
    'SSN of the spouse: «536228145»',
    'Social Security card number «536-22-8145»',
    '<customerSSN>«536228145»</customerSSN> REF*SY*«536228145»~',
    'sécurité sociale : «1 85 05 78 006 084 36», Sozialversicherungsnummer «65 170839 J 003»',
    '536228145, 000-12-3456, part no. 536-22-8145, 12 536 22 8145 77',
  ],
  CREDIT_CARD: [
    '«4111 1111 1111 1111» 12/27, «5500-0000-0000-0004», «4111111111111111»',
    '«3782 822463 10005» and «2223 0031 2200 3222»',
    '«4111 1111 1111 1111» «5500 0000 0000 0004»',
    '«4111 1111 1111 1111» 123',
    'card no. «4111 1111 1111 1112», Kreditkartennummer: «630427373398»',
    'account number «4111-1111-1111-1112»',
    'the card on file, «3663-305121-14174»',
    '«４１１１\u3000１１１１\u3000１１１１\u3000１１１１» «4111\u200b1111\u200b1111\u200b1111»',
    '4111 1111 1111 1112, order 4111111111111111, 0.4111111111111111',
    'queued at 1767225600124 by 20260314091501_add_index.sql',
    'card updated at 1767225600124, gift card 6011000000000001',
    'trace 7d22cc38 span=7975459259378489',
    '7310 4111 1111 1111 1111 8841 9920',
    'CVV: «737», cvc2 «1234», my security code is «737», {"card_cvv": «737»}',
    '«4111 1111 1111 1111» 12/27 «737» or «4111111111111111»|12|2027|«737»',
    'Security code (CVV): «737», the digits on the back are «737»',
    'the door has the security code 4821, status code 404, the CVV has 3 digits, CVV for 100 cards',
  ],
  IP_ADDRESS: [
    'from «203.0.113.7»:8080 and «192.168.1.10».',
    'IP address «1.2.3.4», resolver «8.8.8.8»',
    '«2001:db8::8a2e:370:7334» [«2001:db8::1»]:443 «::ffff:203.0.113.7»',
    'ip:«2001:0db8:85a3:0000:0000:8a2e:0370:7334»',
    'version 4.12.0.7 fixes Face::add and listens on 0.0.0.0',
    '127.0.0.1 ::1 255.255.255.0 10.0.0.0/8 300.41.52.63 1.3.6.1.4.1',
    'AssemblyVersion("41.22.33.44")',
    'Chrome/120.0.60.71 lib==41.22.33.44 see 3.2.1.4 at 12:30:45 a[2000::10]',
  ],
  IBAN: [
    '«DE89370400440532013000» and «GB29 NWBK 6016 1331 9268 19» BIC NWBKGB2L',
    '«BE68 5390 0754 7034» 2026 «FR14 2004 1010 0505 0001 3M02 606»',
    'my iban is «gb29 nwbk 6016 1331 9268 19» thanks',
    'IBAN: «DE89 3704 0044 0532 0130 011» EUR',
    'Konto «DE00370400440532013», «NL00ABNA0417164300»',
    'ref DE00370400440532013000, XY89370400440532013000, de89a7f400440532013bc0',
  ],
};

export const OPT_IN_SAMPLES = {
  MAC_ADDRESS: [
    '«00:1A:2b:3C:4d:5E» «00-1a-2b-3c-4d-5e» «001a.2b3c.4d5e» MAC «001A2B3C4D5E»',
    'ff:ff:ff:ff:ff:ff 001a2b3c4d5e 00:1a:2b:3c:4d:5e:6f:70',
  ],
  DATE_OF_BIRTH: [
    'DOB: «03/14/1985», born on «March 14th, 1985», date of birth «1985-03-14»',
    'geboren am «14. März 1985», née le «1er août 1985», 生年月日:«1985年3月14日»',
    'Date of birth (DD/MM/YYYY): «14/03/1985»',
    'due 03/14/1985, born in Leeds and married 14 March 1985',
  ],
  PASSPORT: ['Passport no. «X1234567», Reisepass «C01X00T47»', 'X1234567, passport OFFICE'],
  STREET_ADDRESS: [
    'at «221B Baker Street, Flat 2, London NW1 6XE» today',
    '«1600 N 5th Ave Suite 200, San Jose, CA 95112-1234» or «PO Box 12»',
    '«Hauptstraße 7, 10115 Berlin»; «12 rue de la Paix»; «Calle Mayor, 5»',
    'Kit Lee\n«Flat 2\n221B Baker Street\nMarylebone\nLondon\nNW1 6XE\nUnited Kingdom»\nThanks',
    '«742 Evergreen Terrace\r\n  Apt. 4\r\n  Springfield, Illinois 62704»',
    '«12 King St W Way<br>Toronto, ON M5H 1A1» or «Hauptstraße 7\n10115 Berlin\nGermany»',
    '«10 Downing Street»\nBest Regards\nKit',
    '3 easy ways to drive 10 Great Streets',
  ],
  US_ROUTING_NUMBER: ['routing number «123456789», ABA for wires is «021000021»', '021000021'],
  UK_NINO: ['«AB 12 34 56 C», NI number «QQ123456C», «ab123456c»', 'QQ123456C AB123456'],
  UK_NHS_NUMBER: [
    '«943 476 5919», NHS no. «9434765918», «943-476-5919»',
    '943 476 5918, 9434765919',
  ],
  CA_SIN: [
    '«130-692-544», SIN: «130 692 545»',
    'It is «130 692 544».',
    '130-692-545, 130692544, a capital of 130 692 544, 130 692 544 €',
  ],
  IN_AADHAAR: [
    '«2341 2341 2346», Aadhaar «234123412340», «2341-2341-2346»',
    '2341 2341 2345, 2341 2341 2346 7777',
  ],
  IN_PAN: ['«ABCPE1234F», PAN «ABCDE1234F»', 'ABCDE1234F'],
  BR_CPF: ['«529.982.247-25», CPF «52998224726»', '529.982.247-26, 52998224725'],
  ES_DNI: ['«12345678Z», «X1234567L», DNI «12345678A»', '«12345678z» «x1234567l»', '12345678A'],
  BANK_ACCOUNT: [
    'Account number: «12345678», acct #«0012-345678-9», Kontonummer «532013000», A/C no. «0012 3456 7890»',
    '12345678, account balance 12345678, AWS account 123456789012, account 2026-03-14, account 42',
  ],
  DRIVING_LICENCE: [
    "Driver's license: «D1234567», DL# «S530-460-85-123-0», driving licence no. «MH12 20110012345»",
    'It reads «MORGA657054SM9IJ».',
    'D1234567, software license 12345678, driving licence 2019',
  ],
  CRYPTO_WALLET: [
    '«1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa» «3J98t1WpEZ73CNmQviecrnyiWrnqRhWNLy»',
    '«bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4» «rHb9CJAWyB4rj91VRWn96DkukG4bwdtyTh»',
    '«bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0»',
    'pay «0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed», wallet: «7Np41oeYqPefeNQEHSv1UDhYrehxin3NStELsSKCT4K2»',
    `1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNb bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t5 0x${'0'.repeat(40)}`,
  ],
  HEALTH_RECORD_NUMBER: [
    'MRN: «00123456», medical record number «A-4471-22», {"patientId": "«P0012345»"}, see «MRN-0012345»',
    '00123456, record 123456, medical record 2019',
  ],
};

export const TABLE_SAMPLES = [
  'id,name,phone,ssn\n2125550147,"Doe, J",«2125550148»,«536228145»\n536228146,Kit,«61234567»,\n',
  'address,id,ssn\n"1 Main St\nLeeds, ""UK"" too",536228145,«536228146»\n12" pipe,536228145,«536228146»',
  'id,note\n"never closed\n«212-555-0147» is mine',
  'name;telefon\r\nKit;«61234567»\r\n\r\nKit;61234567',
  'id,phone\n2125550147,«2125550148»',
  'id,phone,ssn,\n2125550147.0,«2125550148».0,«536228145».0,\n',
  '| Order | Card number |\n|---|---|\n| 4111111111111111 | «4111111111111112» |\n',
  '| Field | Value |\n|---|---|\n| **SSN** | «536228145» |\n| Visits | 536228145 |',
  "INSERT INTO t (id, note, ssn)\nVALUES (536228145, 'a, (b''s', '«536228146»'),\n(536228147, f(1, 2), «536228148»);",
  'id\tprice\tcreated\n4111111111111111\t212.50\t1767225600\n',
];

/** Records of several lines, which must be read the same with a prefix on each line. */
export const OVER_LINES = [
  'ssn,id,phone\n«536228146»,536228145,«61234567»',
  'a\nb\n«4111111111111111»\n«203.0.113.7»',
  '- name: home_phone\n  type: text\n  value: «61234567»\n- name: visits\n  value: 61234567',
  ' id        | ssn\n-----------+-----------\n 536228145 | «536228146»',
  'NAME   PHONE      VISITS\nKit    «61234567»   61234567',
  'card,cvv,seats\n«4111111111111111»,«737»,737',
];

export const CODE_SAMPLES = [
  'ping 192.168.1.1',
  'nameserver 8.8.8.8',
  'git config user.email "you@example.com"',
  '$ sudo iptables -A INPUT -s 81.2.69.142 -j DROP',
  'ssh -i key.pem ubuntu@host.example.net',
  'Then run ping -c 3 10.0.0.5 or open `192.168.1.1`, and set `user@example.com`.',
  '```python\nHOST = "93.184.216.34"\nsend("alice@example.com", "your_email@gmail.com", "123-456-7890")\n```\nMail «alice@example.com».',
  '```\ninterface eth0\n ip address 10.0.1.40 255.255.255.224\n```\nShe connected from «10.0.1.40».',
  'const server = "192.168.1.10";',
  'The router is at «192.168.1.1», the resolver is «8.8.8.8», and I am «you@example.com».',
  'ping me at «kit@example.org», ssh failed for «81.2.69.142»',
  '```js\nconst user = { email: "«k.lee@gmail.com»", lastIp: "«81.2.69.142»", ssn: "«536-22-8145»" };\n```',
  'Here:\n```json\n{"email": "«kit@example.org»", "ip": "«203.0.113.7»", "card": «4111111111111111»}\n```',
  '```\n«81.2.69.142» - - "GET /" «kit@example.org»\n```\nHer address is `«kit@example.org»`.',
];
