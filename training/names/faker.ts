// The part of @faker-js/faker that training uses. The package is installed only for training, so
// its own types are not there when the project is type-checked.
import { load } from './word-sources.js';

type BySex = Partial<Record<'generic' | 'female' | 'male', string[]>>;
type Makers<Name extends string> = Record<Name, () => string>;

export interface Faker {
  seed(seed: number): void;
  readonly rawDefinitions: {
    readonly person?: { readonly first_name?: BySex; readonly last_name?: BySex };
    readonly location?: { readonly country?: string[]; readonly state?: string[] };
  };
  readonly person: Makers<'firstName' | 'lastName' | 'jobTitle'>;
  readonly location: Makers<'streetAddress' | 'city' | 'state' | 'country' | 'county'>;
  readonly company: Makers<'name' | 'catchPhrase'>;
  readonly commerce: Makers<'productName' | 'department'>;
  readonly vehicle: Makers<'vehicle'>;
  readonly food: Makers<'dish'>;
  readonly music: Makers<'songName'>;
  readonly phone: Makers<'number'>;
}

export const fakerFor = (locale: string): Faker =>
  load<{ allFakers: Record<string, Faker> }>('@faker-js/faker').allFakers[locale] as Faker;

export const englishFaker = (): Faker => fakerFor('en');
