/**
 * What a word can say about the number beside it: an entity's name, or `ACCOUNT`, `VERSION` or
 * `OTHER` for something that is none of ours, such as an order number.
 */
export type Topic = keyof typeof LABELS;

// All words are in lower case and without accents. `_` joins two words that count as one.

/** Words that name the value. */
export const LABELS = {
  PHONE: `phone phones tel tels tele tlf tlfn tfno tfn tlp telp ph phn phne mob mobile mobiles
    mobil mobiel mobilni cell cellular cellulare celular cel fax facsimile telefax telecopie
    telecopieur landline hotline helpline pager whatsapp whats_app wa_id waid viber msisdn gsm handy festnetz
    ruf durchwahl movil fijo portable telemovel fone puh puhelin komorka telecom callback
    voicemail tty toll_free freephone contact_number contact_no contact_num contact_nr
    contactnumber contactno caller_id call_me call_us call_him call_her call_them reach_me
    reach_us text_me text_us ring_me ring_us my_number her_number his_number direct_line
    direct_dial de_contacto meine_nummer mon_numero mi_numero mijn_nummer mitt_nummer mio_numero
    тел моб факс τηλ κινητο هاتف الهاتف جوال טלפון फोन मोबाइल thoai sdt`,
  SSN: `ssn ssns ss ssan itin social_security socialsecurity soc_sec social_sec social_number
    socialnumber social_no social_num socialnum my_social securite_sociale secu nir nss
    seguridad_social seguro_social previdenza_sociale sicurezza_sociale seguranca_social svnr
    sv_nummer sv_nr ahv avs bsn sofi burgerservice personnummer personnr`,
  CREDIT_CARD: `card cards cc ccn creditcard debitcard credit_number visa mastercard amex
    american_express maestro diners jcb unionpay karte karten carte cb tarjeta carta cartao kaart
    kort karta karty de_credit de_credito di_credito de_debito carte_bancaire карта карты карту`,
  CARD_SECURITY_CODE: `cvv cvc cvn csc cvv_code cvc_code card_code card_verification verification_value
    kartenprufnummer prufnummer cryptogramme`,
  SECURITY_CODE:
    'security_code securitycode sicherheitscode de_seguridad di_sicurezza de_seguranca',
  IBAN: 'iban ibans',
  ACCOUNT: `account accounts acct acc konto kontos compte cuenta conto conta rekening bankaccount
    bankkonto bankrekening bankverbindung rib bban a_c`,
  IP_ADDRESS: `ip ips ipv ipaddr ipaddress inet host hostname dns nameserver gateway addr ping
    proxy resolver`,
  MAC_ADDRESS: 'mac macaddress hwaddr ether bssid',
  DATE_OF_BIRTH: `dob birth birthdate birthday born dateofbirth geburtsdatum geburtstag geboren
    geb naissance ne_le nee_le nacimiento nacido nacida nascita nato_il nata_il nascimento nascido
    nascida geboortedatum fodelsedatum fodd urodzenia рождения`,
  PASSPORT: `passport passports passeport pasaporte passaporto passaporte paspoort reisepass
    passnummer paszport паспорт паспорта`,
  US_ROUTING_NUMBER: 'routing aba rtn routing_transit',
  UK_NINO: 'nino ni national_insurance',
  UK_NHS_NUMBER: 'nhs',
  CA_SIN: 'sin nas social_insurance assurance_sociale',
  IN_AADHAAR: 'aadhaar aadhar adhaar uidai आधार',
  IN_PAN: 'pan permanent_account',
  BR_CPF: 'cpf',
  ES_DNI: 'dni nie nif',
  DRIVING_LICENCE: `dl dln driver_license drivers_license driving_license s_license driver_licence
    drivers_licence driving_licence s_licence driverlicense driverslicense fuhrerschein de_conduire
    de_conducir rijbewijs korkort cnh patente`,
  CRYPTO_WALLET: `wallet wallets wallet_address btc bitcoin btc_address bitcoin_address eth ethereum
    eth_address ethereum_address solana solana_address sol_address monero xmr usdt crypto_address`,
  HEALTH_RECORD_NUMBER: `mrn medical_record health_record patient_record med_rec patient_id patientid
    patient_identifier patient_number patient_no hospital_number hospital_no chart_number chart_no
    ehr_id emr_id patientennummer fallnummer historia_clinica`,
  VERSION: `version versions ver v release build rev revision firmware kernel jar patch sdk
    upgrade upgraded versione versie versao oid section sections clause chapter paragraph article
    subsection figure table appendix annex abschnitt kapitel seccion`,
  OTHER: `id ids uuid guid identifier order invoice inv ref reference tracking serial sn sku isbn
    issn ean upc gtin imei iccid part model item product ticket case claim policy transaction txn
    confirmation booking reservation receipt po lot batch shipment job trace mm_ss record license
    licence permit contract docket patent loan employee badge vat ein npi ndc zip postcode
    timestamp ts epoch time date created updated amount total balance price count size bytes seed
    hash nonce checksum offset code key bestell bestellung rechnung auftrag kunden artikel vertrag
    serien cursor dossier expediente aktenzeichen certificate member membership beneficiary_number
    student vin plate meter cas doi id_card identity_card gift_card sim_card insurance_card
    loyalty_card library_card membership_card commande facture pedido factura referencia ordine
    fattura bestel factuur faktura`,
};

/** Words that make a value likelier without naming it. */
export const HINTS: Partial<Record<Topic, string>> = {
  PHONE: `call called calling dial dialed dialled phoned faxed in_touch wahlen ring reach reached
    reachable contact contacts contacted texted texting text_to sms messages message_on message_to
    message_at answering voice a_line s_number enquiries inquiries questions support helpdesk
    anrufen rufen ruf_mich erreichbar erreichen kontakt kontaktieren appeler appelez appelle
    joindre joignable contacter contactez llamar llame llamame llamenos llamando contacto
    contactar chiamare chiama chiamami contattare contatto contattarci contattaci chiamaci
    contactenos contacte contactanos recapito ligue ligar contato bel bellen bereikbaar bereiken
    ringa kontakta zadzwon звоните позвоните`,
  SSN: 'social tax tax_id taxid taxpayer taxpayer_id tin national_id nationalid',
  CREDIT_CARD: `credit debit charge charged payment pay paid discover cardholder billing
    zahlung paiement pago pagamento betaling`,
  ACCOUNT: 'bank banque banco banca transfer wire sepa beneficiary uberweisung virement',
  IP_ADDRESS: `address adresse direccion indirizzo adres server client remote src dst login
    connect connected connection request blocked`,
};

/** Words within a label, or that tie it to its value: "order *number is* 12". */
export const NAMING = `number numbers no nos nr num nbr nb n numero nummer numer nro номер is was
  are ist lautet est es e ar`;

/** Words that may stand between a label and its value, but never make it something else's. */
export const LINKING = `at on to via under as the a an my your his her our their its me us him
  them or and s x ext it be has been now new old which that with type primary secondary main
  alternate alternative alt other preferred registered current details info la le el il au al am
  en sur unter der die das mich uns op naar pa ou o oder y et und varchar char default href
  value val string str`;

/** Linking words after which a number is more often a quantity: "a capital *of* 120 000 000". */
export const POSSESSIVE = 'of for de du del di da do';

/** Kinds of telephone line, which are linking words and hints at once. */
export const LINES = `home work office desk business daytime evening direct personal emergency
  privat buro bureau domicile oficina casa ufficio`;

/** Labels inside compounds and inflected words, and in scripts that put no space between words. */
export const STEMS: readonly (readonly [Topic, RegExp])[] = [
  ['PHONE', /tele(?:f[oó]|pho)|(?:cell|home|work|mobile)phone|телефон|τηλεφων|โทร/],
  ['PHONE', /(?:電話|电话|手机|手機|携帯|传真|傳真|連絡先|전화|휴대폰|연락처).{0,6}$/],
  ['SSN', /sozialversicherung|socialforsakring|socialezekerheid|(?:社会保障|社會安全).{0,6}$/],
  [
    'CREDIT_CARD',
    /[ck]redit+[ck]a?[ao]rt|betaalkaart|(?:カード|卡号|卡號|信用卡|银行卡|카드).{0,6}$/,
  ],
  ['DATE_OF_BIRTH', /(?:生年月日|出生|生日|생년월일).{0,4}$/],
  ['PASSPORT', /(?:パスポート|旅券|护照|護照|여권).{0,6}$/],
  ['VERSION', /(?:バージョン|版本|버전).{0,3}$/],
];
