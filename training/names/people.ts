// Invents people, with names from many cultures.
import { pick } from '../random.js';
import { fakerFor } from './faker.js';
import { type NameLists, nameLists } from './word-sources.js';

export interface Person {
  readonly first: string;
  readonly middle: string;
  readonly last: string;
}

const LATIN_LOCALES =
  'af_ZA az cs_CZ cy da de en_AU en_GB en_GH en_IE en_IN en_IN en_IN en_NG en_NP en_ZA es es_MX fi fr fr_SN hr hu id_ID it lv nb_NO nl pl pt_BR ro sk sv tr uz_UZ_latin vi yo_NG zu_ZA'.split(
    ' ',
  );
const OTHER_LOCALES = 'ar el fa he ja ko ru th uk zh_CN zh_TW'.split(' ');
const PARTICLES =
  "van ,van der ,van den ,de ,de la ,del ,di ,da ,dos ,von ,al-,Al-,el-,El ,bin ,ben ,Abu ,De ,Van ,Le ,St. ,O',Mc,Mac,D'".split(
    ',',
  );
const PINYIN =
  'wei ming jun hui xiao yan li jing hao yu xin jia zhi wen hong qing chen ying lei mei feng jian yi ting'.split(
    ' ',
  );
const CHINESE_SURNAMES =
  'Wang Li Zhang Liu Chen Yang Huang Zhao Wu Zhou Xu Sun Ma Zhu Hu Guo He Lin Gao Luo Wong Chan Ng Tan Lim'.split(
    ' ',
  );
const KOREAN = 'min ji seo hyun soo young jin woo eun jae sung hye joon yeon ho'.split(' ');
const KOREAN_SURNAMES = 'Kim Lee Park Choi Jung Kang Cho Yoon Jang Han Oh Shin'.split(' ');

/** Names that are also ordinary words, dates or places. */
const WORD_NAMES =
  'Will Bill Mark May June April August Grace Hope Faith Joy Rose Summer Autumn Dawn Hunter Chase Chip Art Pat Rob Sue Max Grant Frank Precious Blessing Destiny Sky River Ruby Amber Holly Iris Victoria Austin Jordan Paris Sydney Virginia Ben Al Don Miles Penny Rich'.split(
    ' ',
  );
const WORD_SURNAMES =
  'Doe Young Long Brown Green White Black Price Day May March Fields Banks Stone Wood Hill Park Church Love Best Page King Bishop Cook Baker Porter Rice Hall Lane Street Bridges Law Strong Short Little Case Cash Power West North English French Ford Dell Do He An So Le'.split(
    ' ',
  );
/** People who share their name with a company or a town. */
const NAMESAKES = [
  'Morgan Stanley',
  'Ethan Allen',
  'Sara Lee',
  'Kate Spade',
  'John Deere',
  'Mary Kay',
  'Eddie Bauer',
  'Charles Schwab',
  'Ann Arbor',
  'Ted Baker',
].map((name) => {
  const [first = '', last = ''] = name.split(' ');
  return { first, last };
});

export const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

const isLatin = (name: string) => /^\p{Lu}[\p{sc=Latin}' -]+$/u.test(name);

function latinOnly({ bycountry, faker, namedb }: NameLists): NameLists {
  return {
    bycountry: bycountry.filter(isLatin),
    faker: faker.filter(isLatin),
    namedb: namedb.filter(isLatin),
  };
}

export class People {
  readonly #random: () => number;
  readonly #given: NameLists;
  readonly #surnames: NameLists;

  constructor(folder: string, random: () => number) {
    this.#random = random;
    this.#given = latinOnly(nameLists(folder, 'given'));
    this.#surnames = latinOnly(nameLists(folder, 'surnames'));
    for (const [seed, locale] of ['en', 'en_US', ...LATIN_LOCALES, ...OTHER_LOCALES].entries())
      fakerFor(locale).seed(seed);
  }

  #pick<T>(items: readonly T[]): T {
    return pick(items, this.#random);
  }

  #from(locale: string): Person {
    const { person } = fakerFor(locale);
    return { first: person.firstName(), middle: person.firstName(), last: person.lastName() };
  }

  #listed(list: keyof NameLists): Person {
    const given = this.#given[list];
    return {
      first: this.#pick(given),
      middle: this.#pick(given),
      last: this.#pick(this.#surnames[list]),
    };
  }

  #eastAsian(): Person {
    const isKorean = this.#random() < 0.35;
    const syllables = isKorean ? KOREAN : PINYIN;
    const second = this.#random() < 0.75 || isKorean ? this.#pick(syllables) : '';
    const joined =
      second && this.#random() < (isKorean ? 0.7 : 0.15)
        ? `-${this.#pick([second, capitalised(second)])}`
        : second;
    const first = capitalised(this.#pick(syllables)) + joined;
    return {
      first,
      middle: capitalised(this.#pick(syllables)),
      last: this.#pick(isKorean ? KOREAN_SURNAMES : CHINESE_SURNAMES),
    };
  }

  #plain(): Person {
    const chance = this.#random();
    if (chance < 0.004) return { ...this.#from('en'), ...this.#pick(NAMESAKES) };
    if (chance < 0.03) return { ...this.#from('en'), first: this.#pick(WORD_NAMES) };
    if (chance < 0.06) return { ...this.#from('en'), last: this.#pick(WORD_SURNAMES) };
    if (chance < 0.38) return this.#from('en');
    if (chance < 0.56) return this.#listed('bycountry');
    if (chance < 0.74) return this.#listed('namedb');
    if (chance < 0.79) return this.#eastAsian();
    return this.#from(this.#pick(LATIN_LOCALES));
  }

  /** Someone whose name is in the Latin alphabet. */
  next(): Person {
    const person = this.#plain();
    const chance = this.#random();
    if (chance < 0.05) return { ...person, last: this.#pick(PARTICLES) + person.last };
    if (chance < 0.08) return { ...person, last: `${person.last}-${this.#plain().last}` };
    if (chance < 0.1) return { ...person, last: `${person.last} ${this.#plain().last}` };
    if (chance < 0.12) return { ...person, first: `${person.first}-${person.middle}` };
    return chance < 0.25 ? { ...person, last: this.#plain().last } : person;
  }

  /** Someone whose name is in another script. */
  nextInOtherScript(): Person {
    return this.#from(this.#pick(OTHER_LOCALES));
  }
}
